// Reports what one OpenAPI description says of each key and word, for count-priors.ts to add up.
import { isJsonArray, type Json, type JsonObject } from "../src/model/json.ts";
import { lowerCaseWords } from "../src/words/split.ts";
import {
  isMap,
  isNullable,
  membersOf,
  nodesOf,
  propertiesOf,
  resolver,
  tagsOf,
} from "./schemas.ts";

/** Longer enums list countries, currencies or time zones, which are data. */
const MAX_ENUM_MEMBERS = 40;
const MAX_EXAMPLE_WORDS = 3;
const INTEGER_FORMATS = new Set<Json | undefined>(["int32", "int64"]);
const CODE = /^[a-z]{2,3}$/i;

export type Question = "field" | "tag" | "constant" | "map" | "required" | "nullable" | "integer";
export type Use = "key" | "member" | "example" | "code";

export interface Answers {
  key(row: string, question: Question, yes: boolean): void;
  word(word: string, use: Use): void;
}

export function survey(description: Json, answers: Answers): void {
  const resolve = resolver(description);
  const nodes = nodesOf(description);
  const tags = new Set(nodes.flatMap((node) => tagsOf(node, resolve)));
  const marksNulls = nodes.some((node) =>
    propertiesOf(node).some(([, schema]) => isNullable(schema)),
  );

  // A description that calls every number a `number` says nothing of which are whole.
  const marksIntegers = nodes.some((node) => node["type"] === "integer");

  for (const node of nodes)
    for (const [name, written] of propertiesOf(node)) {
      const words = lowerCaseWords(name);
      // A key counts under its last word, and under its last two.
      const rows = new Set([words.slice(-1).join(), words.slice(-2).join(" ")]);
      const answer = (question: Question, yes: boolean): void => {
        for (const row of rows) answers.key(row, question, yes);
      };
      const schema = resolve(written);
      const { required } = node;
      answer("field", true);
      for (const word of words) answers.word(word, "key");
      if (isJsonArray(required)) answer("required", required.includes(name));
      if (marksNulls) answer("nullable", isNullable(written) || isNullable(schema));
      if (propertiesOf(schema).length > 0 || isMap(schema)) answer("map", isMap(schema));

      const scalar = schema["type"] === "array" ? resolve(schema["items"]) : schema;
      if (marksIntegers && (scalar["type"] === "integer" || scalar["type"] === "number"))
        answer("integer", scalar["type"] === "integer" || INTEGER_FORMATS.has(scalar["format"]));
      const members = membersOf(scalar);
      if (members === undefined && scalar["type"] !== "string" && scalar["type"] !== "integer")
        continue;
      answer(
        "constant",
        tags.has(name) || (members !== undefined && members.length <= MAX_ENUM_MEMBERS),
      );
      if (tags.has(name)) answer("tag", true);
      surveyValues(scalar, answers);
    }
}

function surveyValues(scalar: JsonObject, answers: Answers): void {
  const wordsIn = (value: Json | undefined): string[] =>
    typeof value === "string" ? lowerCaseWords(value) : [];
  const members = membersOf(scalar);
  if (members === undefined) {
    const example = wordsIn(scalar["example"]);
    if (example.length <= MAX_EXAMPLE_WORDS)
      for (const word of example) answers.word(word, "example");
  } else if (members.length <= MAX_ENUM_MEMBERS) {
    for (const word of members.flatMap(wordsIn)) answers.word(word, "member");
  } else {
    for (const code of members)
      if (typeof code === "string" && CODE.test(code)) answers.word(code.toLowerCase(), "code");
  }
}
