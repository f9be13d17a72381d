import { describe, expect, test } from "vitest";
import { isGoPattern } from "../../../src/emit/go/patterns.ts";
import { generate, run } from "../../../src/index.ts";
import { codeBlocks, readPage } from "../../docs/markdown.ts";
import { times } from "../../support/infer.ts";
import { createProject, jsonLines } from "../../support/project.ts";
import { goFor, goTest, judgeInGo, runGo } from "./support.ts";

/** Runs statements, of which each with a comment prints what the comment says. */
function expectPrinted(generated, statements, imports = []) {
  const main = `package main\nimport (${["fmt", ...imports].map((name) => `"${name}"`).join("; ")})
func main() {\n${statements}\n}`;
  const promised = Array.from(statements.matchAll(/ \/\/ (.*)/g), ([, text]) => text);
  expect(runGo(generated, main)).toEqual(promised);
}

const parse = (value) => `MustParseOrder([]byte(\`${JSON.stringify(value)}\`))`;

const CUSTOMER = { html_url: "x", address: { city: "Bern" } };
const ORDERS = [
  {
    id: 1,
    total: 4,
    code: "a",
    note: "x",
    tags: ["a"],
    customer: CUSTOMER,
    pay: { type: "card", last4: "1" },
  },
  { id: 2, total: 5, code: null, note: null, pay: { type: "bank", iban: "x" } },
  { id: 3, total: 6, code: null, pay: { type: "bank", iban: "y" } },
];

goTest("the example in the docs prints what it says", async () => {
  const [readme, page] = [readPage("README.md"), readPage("docs/other-languages.md")];
  const titled = (text, title) => codeBlocks(text).find(({ meta }) => meta.includes(title)).code;
  const project = createProject({ "shelter.json": titled(readme, "shelter.json") });
  await project.shapewright(/`npx shapewright (shelter\.json.*?)`/.exec(page)[1].split(" "));
  const main = titled(page, "main.go");
  const promised = Array.from(main.matchAll(/ \/\/ (.*)/g), ([, text]) => text);
  expect(runGo(project.read("shelter.go"), main)).toEqual(promised);
});

goTest("accessors chain through nil, and absent and null stay apart", async () => {
  const { text } = await goFor({ Order: ORDERS });
  expectPrinted(
    text,
    `full, null, bare := ${ORDERS.map(parse).join(", ")}
    var none *Order
    for _, order := range []*Order{&full, &bare, none} { fmt.Print(order.GetCustomerPtr().GetAddressPtr().GetCityOrDefault("?")) }
    fmt.Println() // Bern??
    fmt.Println(full.Pay.AsCardPay().GetLast4OrDefault("?"), bare.Pay.AsCardPay().GetLast4OrDefault("?")) // 1 ?
    fmt.Println(full.MustGetNote(), full.MustGetTags(), bare.GetTagsPtr() == nil, full.Customer.HTMLURL) // x [a] true x
    fmt.Println(null.Note.IsNull, bare.Note.IsNull, null.GetNoteOrDefault("?")) // true false ?
    _, err := bare.GetCode()
    fmt.Println(errors.Is(err, ErrMissingKey), err) // true Order.Code: expected a value, got none
    defer func() { fmt.Println(recover() != nil) }() // true
    none.MustGetCustomer()`,
    ["errors"],
  );
});

goTest("a value that is built by hand is written, or refused with its place", async () => {
  const { text } = await goFor({ Order: ORDERS });
  expectPrinted(
    text,
    `order := Order{ID: 1, Pay: Pay{&BankPay{IBAN: "x"}}, Note: Optional[string]{IsNull: true}}
    order.Extra = map[string]json.RawMessage{"id": []byte("2"), "z": []byte("[ 1 ]")}
    text, _ := json.Marshal(order)
    fmt.Println(string(text)) // {"id":1,"total":0,"code":null,"note":null,"pay":{"type":"bank","iban":"x"},"z":[1]}
    var again struct{ Orders []*Order }
    fmt.Println(json.Unmarshal([]byte(\`{"orders": [null, \`+string(text)+"]}"), &again), again.Orders[1].ID) // <nil> 1
    _, err := Order{}.MarshalJSON()
    fmt.Println(err) // $.pay: the union has no Value
    order.Extra["z"] = []byte(\`1,"admin":true\`)
    _, err = order.MarshalJSON()
    fmt.Println(err != nil) // true`,
    ["encoding/json"],
  );
});

goTest("an error has its cause and its path, and no value", async () => {
  const { text } = await goFor({ Order: ORDERS }, { unknownKeys: "reject" });
  const faults = [
    [{ ID: 1, id: undefined }, "ErrMissingKey", "$.id: expected number, got nothing "],
    [{ tags: ["a", 1] }, "ErrInvalidType", "$.tags[1]: expected string, got number "],
    [
      { pay: { type: "cash" } },
      "ErrUnknownVariant",
      '$.pay.type: expected "bank" | "card", got an unknown tag cash',
    ],
    [
      { pay: { type: "a secret" } },
      "ErrUnknownVariant",
      '$.pay.type: expected "bank" | "card", got an unknown tag ',
    ],
    [{ pay: {} }, "ErrMissingKey", '$.pay.type: expected "bank" | "card", got nothing '],
    [{ "a b": 1 }, "ErrUnknownKey", '$["a b"]: expected no such key, got number '],
  ].map(
    ([change, ...rest]) =>
      [JSON.stringify({ ...ORDERS[2], ...(change as object) }), ...rest] as string[],
  );
  faults.push(["{", "ErrInvalidJSON", "$: expected JSON, got a syntax error at byte 1 "]);
  const checks = faults.map(
    ([json, cause, message]) => `_, err = ParseOrder([]byte(\`${json}\`))
    fmt.Println(errors.Is(err, ${cause}) && errors.As(err, &fault), err, fault.Tag+".") // true ${message}.`,
  );
  expectPrinted(text, `var err error\nvar fault *DecodeError\n${checks.join("\n")}`, ["errors"]);
});

goTest("a round trip keeps what it read", async () => {
  const sample = {
    id: 1,
    big: 2n ** 60n,
    huge: 2n ** 70n,
    byId: { 1001: 1, 1002: 2 },
    pay: ORDERS[1].pay,
  };
  const { text } = await goFor(
    { Order: [sample, { ...sample, pay: ORDERS[0].pay }] },
    { unknownVariants: "keep" },
  );
  const rest =
    '"big":9223372036854775807,"huge":-123456789012345678901234567890,"byId":{"1":1},"pay":{"type":"cash","in":[1.50]}';
  const answers = judgeInGo(
    text,
    [
      `{"id":1.0,${rest},"new":9007199254740993}`,
      ` {"id":"x", "\\u0069d" : 1e3 ,${rest.replace('{"1":1}', '{"1":"x","1":1}')}} `,
      `{"id":1.5,${rest}}`,
      `{"id":9223372036854775808,${rest}}`,
    ].map((json) => ["Order", json]),
  );
  expect(answers).toEqual([
    { json: `{"id":1,${rest},"new":9007199254740993}` },
    { json: `{"id":1000,${rest}}` },
    ...times(2, () => ({ error: "$.id: expected whole number of 64 bits, got number" })),
  ]);
});

goTest("text from samples stays text, and no name clashes", async () => {
  const texts = [
    "`",
    '"',
    "\\",
    "a\nb",
    "*/",
    "\uFEFF",
    "\u202e",
    "\0",
    "😀",
    "time.Now",
    "-",
    "",
    "हिन्दी",
    "ß",
    "1",
  ];
  const names = [
    "marshal_json",
    "MarshalJSON",
    "extra",
    "note",
    "get_note",
    "getNotePtr",
    "+1",
    "-1",
  ];
  const wide = Object.fromEntries([...texts, ...names].map((key) => [key, "x"]));
  const types = {
    Wide: [wide, {}],
    Tagged: texts.map((type, at) => ({ type, [`own${at}`]: 1 })),
    [`Long${"Name".repeat(10)}`]: [
      { type: "a", x: 1 },
      { type: "b", y: 1 },
    ],
    Listed: texts.map((state) => ({ state })),
    Clashes: [
      {
        optional: { a: 1 },
        decode_error: { b: 1 },
        parse_wide: { c: 1 },
        json: { d: 1 },
        user_id: { e: 1 },
        userID: { f: 1 },
      },
    ],
  };
  const hints = { Wide: "object", Tagged: "tag:type", "Listed.state": "enum" };
  const asked = Object.entries(types).flatMap(([root, samples]) =>
    samples.map((one) => [root, one]),
  );
  const { text } = await goFor(types, { hints });
  const answers = judgeInGo(
    text,
    asked.map(([root, one]) => [root, JSON.stringify(one)]),
  );
  expect(answers.map(({ json }) => JSON.parse(json))).toEqual(asked.map(([, one]) => one));
  expect(text).toMatch(/^\tPlus1 /m);
});

goTest("a name in the lock stays, as a deprecated alias", async () => {
  const options = { types: { Order: [{ buyer: { name: "x" } }] }, lang: "go-native" };
  const { lock } = await generate({ ...options, lock: "" });
  const { files } = await generate({ ...options, lock, hints: { "$.buyer": "name:Client" } });
  expect(files[0].text).toContain("// Deprecated: use Client.\ntype Buyer = Client");
  expectPrinted(
    files[0].text,
    `var buyer Buyer = ${parse({ buyer: { name: "x" } })}.Buyer\nfmt.Println(buyer.Name) // x`,
  );
});

describe("whole numbers", () => {
  const typesOf = async (samples, hints = {}) => {
    const { text } = await goFor({ Order: samples }, { hints });
    return Object.fromEntries(
      Array.from(text.matchAll(/(\S+) +`json:"(\w+)/g), ([, type, key]) => [key, type]),
    );
  };

  test("are int64 where the key says so, no sample has a fraction, and no hint says otherwise", async () => {
    const sample = {
      id: 1,
      user_ids: [1],
      retry_count: 1,
      num_seats: 1,
      price: 1,
      zork: 1,
      size: 1.5,
      port: 1,
      weight: 1,
      due: null,
    };
    const hints = { "$.port": "float", "$.weight": "integer", "$.due": "integer" };
    expect(await typesOf([sample], hints)).toEqual({
      id: "int64",
      user_ids: "[]int64",
      retry_count: "int64",
      num_seats: "int64",
      weight: "int64",
      due: "*int64",
      price: "float64",
      zork: "float64",
      size: "float64",
      port: "float64",
    });
  });

  test("a sample contradicts the hint, and so does another hint", async () => {
    await expect(typesOf([{ a: 1.5 }], { "$.a": "integer" })).rejects.toThrow(
      "is not a whole number",
    );
    for (const other of ["float", "bigint"])
      await expect(typesOf([{ a: 1 }], { "$.a": ["integer", other] })).rejects.toThrow("disagree");
  });

  test("one fraction at the end of large input counts", async () => {
    const log = `${jsonLines(times(350_000, (id) => ({ id })))}{"id": 0.5}`;
    const { cwd } = createProject({ "order.jsonl": log });
    const { targets } = await run({ cwd, samples: "order.jsonl", lang: "go-native" });
    expect(targets[0].code).toContain("ID float64");
  });
});

test("what it does not follow is a warning, and a bad package an error", async () => {
  const options = {
    camelCase: true,
    ignoreKeyCase: true,
    accessors: "all",
    bigInts: "string",
    hints: { "$.a": "pattern:^(?=x)" },
  };
  expect((await goFor({ Order: [{ a: "x" }] }, options)).warnings).toEqual([
    "The code for go-native does not follow these options: --accessors, --camel-case, --ignore-key-case.",
    expect.stringContaining("--big-ints"),
    "The code for go-native does not follow these hints: $.a=pattern:^(?=x).",
  ]);
  for (const name of ["a-b", "func", "main\nfunc init() {}"])
    await expect(goFor({ A: [1] }, { langOptions: { package: name } })).rejects.toThrow(
      "cannot be the name",
    );
});

goTest("a pattern is checked only if Go compiles it", () => {
  const shared = ["^[a-f\\d-]{8}$", "(?:a|b)+?\\.", "^\\w{2,}\\b", "[^\\]]", "(a{30}){30}", "é/"];
  const foreign = [
    "(?<n>a)",
    "(a)\\1",
    "(?!a)",
    "\\p{L}",
    "\\u0041",
    "[^]",
    "[]",
    "a{1001}",
    "(a{40}){40}",
    "[[:alpha:]]",
    "[\\b]",
  ];
  expect([...shared, ...foreign].filter(isGoPattern)).toEqual(shared);
  const compiles = shared.map(
    (pattern) => `fmt.Println(regexp.MustCompile(\`${pattern}\`) != nil) // true`,
  );
  expectPrinted("package main\n", compiles.join("\n"), ["regexp"]);
});
