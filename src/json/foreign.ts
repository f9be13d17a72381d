// Text that people paste in place of JSON and that cannot be read without guessing, such as
// `{ _id: ObjectId("…") }` from the Mongo shell. The message names the syntax, and says how to get
// JSON.

interface Form {
  /** Is tried at the index where the JSON parser failed. */
  readonly sign: RegExp;
  readonly cause: string;
}

const FORMS: readonly Form[] = [
  {
    sign: /(?:new )?(?:ObjectId|ISODate|Number(?:Long|Int|Decimal)|Long|Int32|Double|Decimal128|BinData|Binary\.\w+|Timestamp|DBRef|M(?:in|ax)Key)\(/y,
    cause:
      "this is the Mongo shell's own syntax, whose JSON form depends on the exporter. " +
      "Export the documents with mongoexport, or as your program receives them",
  },
  {
    sign: /(?<=\[)(?:Object|Array|Circular|Function|Getter|Setter|class|object)\b|\.\.\. \d+ more|<(?:ref \*|Buffer|\d+ empty)|…|(?:Array|Map|Set)\(\d+\)|(?<=: \d{4})-\d\d-\d\dT|(?<=: )(?:\d+n\b|[A-Z]\w* \{)/y,
    cause:
      "this is how a JavaScript console prints a value, and it leaves parts out. " +
      "Print it whole, with console.log(JSON.stringify(value))",
  },
  {
    sign: /(?:Decimal|datetime(?:\.\w+)?|OrderedDict|defaultdict|(?:frozen)?set|array)(?:\(|$)|UUID\('|b['"]|<[\w.]+(?::| object)/y,
    cause:
      "this is a Python object that JSON cannot hold. Print the value with json.dumps(value, default=str)",
  },
  {
    sign: /=>/y,
    cause: "this is how Ruby prints a hash. Print it with to_json",
  },
  {
    sign: /\\+"/y,
    cause:
      "the quotes are escaped, as in JSON inside a string. Keep the quotes around it too, " +
      "and pass --hint '$=json-string'; or unescape it, as jq -r does",
  },
  {
    sign: /\.\.\./y,
    cause: 'a part is left out with "...". Remove the dots, or fill the part in',
  },
  {
    // oxlint-disable-next-line no-control-regex -- a colour code begins with the escape character
    sign: /\x1b/y,
    cause: "the text has a terminal's colour codes. Save it without them, as jq -M does",
  },
  {
    sign: /^HTTP$/y,
    cause: "another HTTP response begins here. Save each in a file of its own",
  },
  {
    sign: /^(?:const|let|var|export|import|function)$|new [A-Z]\w*\(|`|[\w$.]+\(/y,
    cause: "this is code, and nothing is ever run. A file may hold one plain literal",
  },
];

/** The message for a syntax error at this index, if the text there has one of these forms. */
export function foreignCause(text: string, at: number): string | undefined {
  return FORMS.find(({ sign }) => {
    sign.lastIndex = at;
    return sign.test(text);
  })?.cause;
}
