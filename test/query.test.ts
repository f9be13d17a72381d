import { expect, test } from "vitest";
import { query } from "../src/query.ts";
import { asString, DecodeError } from "../templates/dynamic/index.ts";
import { cyclic, nested, outcome } from "./dynamic/outcome.ts";

const data = {
  phones: [
    { type: "home", number: "555-0100" },
    { type: "mobile", number: "555-0101" },
    { type: "mobile", number: 5550102 },
  ],
};

test.each([
  ["$.phones[?@.type=='mobile'].number", ["555-0101", 5550102]],
  ["$..type", ["home", "mobile", "mobile"]],
  ["$.phones[-1:].number", [5550102]],
  ["$.phones[?match(@.type, 'h.*')].type", ["home"]],
  ["$.faxes[*]", []],
  ["$.constructor", []],
  ["$.phones.length", []],
])("%s", (jsonPath, expected) => {
  expect(outcome(query(data, jsonPath))).toEqual(expected);
});

test("decodes each match, and a fault carries the match's path", () => {
  expect(outcome(query(data, "$.phones[0].number", asString))).toEqual(["555-0100"]);
  expect(outcome(query(data, "$.phones[*].number", asString))).toBe(
    "invalid_type $.phones[2].number: expected string, got number",
  );
});

test.each(["phones", "$.phones[", "$[?nope(@)]", "$[?@.a=1]", `$[?${"(".repeat(50_000)}]`])(
  "a bad expression is an error result (%#)",
  (jsonPath) => {
    const result = query(data, jsonPath);
    expect(outcome(result)).toMatch(
      /^invalid_type \$: expected a JSONPath expression, got a malformed/,
    );
    expect(result.ok || result.error).toBeInstanceOf(DecodeError);
  },
);

test("descends as deep as real data goes, and refuses a cycle", () => {
  expect(outcome(query(nested(200), "$..a"))).toHaveLength(200);
  expect(outcome(query(cyclic(), "$..n"))).toMatch(/^too_deep/);
  expect(outcome(query([cyclic(), cyclic()], "$[?@ == $[1]]"))).toMatch(/^too_deep/);
});

test("takes more matches than a call has room for arguments", () => {
  expect(
    outcome(
      query(
        Array.from({ length: 200_000 }, () => 0),
        "$[*]",
      ),
    ),
  ).toHaveLength(200_000);
});
