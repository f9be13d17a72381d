import { expect, test } from "vitest";
import { survey } from "../../scripts/survey.ts";
import { keyCounts, wordCounts } from "../../src/priors/counts.ts";
import { KEYS, WORDS } from "../../src/priors/table.ts";

const rowsOf = (table) =>
  table
    .trim()
    .split("\n")
    .map((row) => row.split(","));

test("the search finds every row of the table, and nothing else", () => {
  expect(rowsOf(KEYS).filter(([key, fields]) => keyCounts(key).fields !== Number(fields))).toEqual(
    [],
  );
  expect(
    rowsOf(WORDS).filter(([word, inKeys]) => wordCounts(word).inKeys !== Number(inKeys)),
  ).toEqual([]);
  expect(["", "\n", "0", "zzzzzz", "type,"].map((key) => keyCounts(key).fields)).toEqual([
    0, 0, 0, 0, 0,
  ]);
});

test("a description answers for its keys and its words", () => {
  const variant = (tag) => ({ required: ["pet_kind"], properties: { pet_kind: { enum: [tag] } } });
  const description = {
    pet: { oneOf: [{ $ref: "#/cat" }, variant("big_dog")] },
    cat: variant("cat"),
    shop: {
      properties: {
        stock: { additionalProperties: { type: "integer" } },
        owner: { type: "string", example: "Ann" },
      },
    },
  };
  const answers = new Set();
  survey(description, {
    key: (row, question, yes) => answers.add(`${row}: ${yes ? "" : "not "}${question}`),
    word: (word, use) => answers.add(`${word} in ${use}`),
  });
  expect([...answers]).toEqual(
    expect.arrayContaining([
      "kind: tag",
      "pet kind: required",
      "stock: map",
      "owner: not constant",
      "dog in member",
      "ann in example",
    ]),
  );
});
