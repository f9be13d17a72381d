import { describe, expect, test } from "vitest";
import { query } from "../../src/query.ts";
import { compileSelector, select } from "../../src/read/select.ts";
import { must } from "../../templates/runtime/result.ts";

describe.each([
  ["--select", async (data, path) => select(data, await compileSelector(path))],
  ["query", async (data, path) => must(query(data, path))],
])("%s", (_, find) => {
  const NUMBERS = "0 -0 0.9 -0.9 0.0 0e0 0E+2 0.5e-1 -0e1 10 1.50 1e02 -12.5E2".split(" ");

  test.each(NUMBERS)("takes the number %s", async (text) => {
    expect(await find([Number(text), 77, text], `$[?@ == ${text}]`)).toEqual([Number(text)]);
  });

  test.each("00 01 -01 -00.5 01.5 .5 -.5 1. 1.e1 1.-1 +1 1e 1e1.5 0x1 1_0 -".split(" "))(
    "refuses the number %s",
    async (text) => {
      await expect(find([], `$[?@ == ${text}]`)).rejects.toThrow("JSONPath");
    },
  );

  test.each(["match", "search"])("%s() takes only strings", async (name) => {
    const values = [1, ["1"], true, null, {}, "1"];
    expect(await find(values, `$[?${name}(@, '.+')]`)).toEqual(["1"]);
    expect(await find(values, `$[?${name}(@.absent, '.*')]`)).toEqual([]);
    expect(await find(values, `$[?${name}('1', @)]`)).toEqual(["1"]);
  });

  test.each([
    ["a|b", ["a", "b"], ["ab"]],
    ["^a", ["a"], ["ab"]],
    ["a$", ["a"], ["ba"]],
    ["[^,]+", ["a"], ["a,b"]],
    ["[-a-c.]{2,}", ["-.", "abc"], ["a", "ad"]],
    [String.raw`it's\-😀+`, ["it's-😀😀"], ["it's-"]],
    [String.raw`(\p{Lu}.)?`, ["", "É😀", "A\u2028"], ["A\n", "ab"]],
  ])("match() reads the pattern %s", async (pattern, taken, others) => {
    expect(await find([...taken, ...others], `$[?match(@, ${JSON.stringify(pattern)})]`)).toEqual(
      taken,
    );
  });

  test.each([String.raw`\d`, "(?:1)", "1+?", "1)(", "[^]", "[1", String.raw`\p{ASCII}`])(
    "%s is no I-Regexp, and matches nothing",
    async (pattern) => {
      const text = JSON.stringify(pattern);
      expect(await find(["1"], `$[?match(@, ${text}) || search(@, ${text})]`)).toEqual([]);
    },
  );

  test("length() counts characters", async () => {
    expect(await find(["😀", "ab", [0], { a: 0 }, 1], "$[?length(@) == 1]")).toEqual([
      "😀",
      [0],
      { a: 0 },
    ]);
  });

  test.each([
    ["$..$ref", [1]],
    ["$[?@.$ref == 1].a$", [".$ref"]],
    ["$[?@.a$ == '.$ref'].$ref", [1]],
    [String.raw`$.x['\u0000"\'\\']`, [2]],
  ])("%s", async (path, found) => {
    expect(await find({ x: { $ref: 1, a$: ".$ref", "\0\"'\\": 2 } }, path)).toEqual(found);
  });

  test.each(['$["\n"]', String.raw`$["\u12"]`, String.raw`$['\"']`, String.raw`$["\'"]`, "$.1$"])(
    "refuses %j",
    async (path) => {
      await expect(find({}, path)).rejects.toThrow("JSONPath");
    },
  );
});
