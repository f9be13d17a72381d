import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { MAX_DEPTH } from "../../src/json/fault.ts";
import { readFiles, refusal } from "./support.ts";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
const laughs = Array.from(
  { length: 9 },
  (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`,
);

test.each([
  [
    "a.json",
    '{\n  "a": 1,\n  "b": 2\n  "c": 3\n}',
    'a.json:4:3: expected "," or "}", but found a string.',
  ],
  ["a.json", '{\r"é😀": ]', 'a.json:2:7: expected a value, but found "]".'],
  ["a.json", '{"a": 1}}', 'a.json:1:9: expected a value, but found "}".'],
  ["a.json", "[1,,2]", 'a.json:1:4: expected a value, but found ",".'],
  ["a.json", "[01]", "a.json:1:2: invalid number."],
  ["a.json", '{"a": null, "b": None}', "a.json:1:18: None is not JSON"],
  ["a.json", "{“a”: 1}", 'a.json:1:2: expected a key or "}", but found the curly quote “.'],
  ["a.json", '{"a": "x\n"}', "a.json:1:9: a string is not closed"],
  ["a.json", '["C:\\users"]', "a.json:1:5: invalid escape"],
  ["a.json", '{"a": [1,\n 2\n', "a.json:2:3: unexpected end: the JSON is cut short"],
  ["a.json", '{"a": "x', "a.json:1:9: unexpected end: the JSON is cut short"],
  ["a.json", '{"a": tr', "a.json:1:9: unexpected end: the JSON is cut short"],
  ["a.json", Buffer.from('{"a": "é').subarray(0, -1), "a.json:1:8: the text is cut short"],
  ["a.json", "{} /* {}", "a.json:1:4: "],
  ["a.json", "", "a.json: it is empty"],
  ["a.json", "\uFEFF \n// nothing\n", "a.json: it is empty"],
  ["a.yaml", "# nothing\n---\n", "a.yaml: it is empty"],
  ["a.toml", "# nothing\n", "a.toml: it is empty"],
  ["a.json", "\n<!DOCTYPE html><h1>502</h1>", "a.json:2:1: this is an HTML or XML page"],
  ["a.yaml", "<html>Not found</html>", "a.yaml:1:1: this is an HTML or XML page"],
  [
    "a.json",
    Buffer.concat([Buffer.from('{"\uFFFD":\n'), latin1('"é" }')]),
    "a.json:2:2: the byte 0xE9",
  ],
  ["a.yaml", latin1("a: 1\ncafé: 2"), "a.yaml:2:4: the byte 0xE9"],
  [
    "a.json",
    Buffer.from('\uFEFF[\n"\ud800"]', "utf16le"),
    "a.json:2: the bytes are not valid utf-16le",
  ],
  ["a.json", Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), "a.json: the file is UTF-32"],
  ["a.json", "PK\x03\x04", "a.json: the file is a ZIP archive"],
  ["a.json.gz", gzipSync("[1, 2, 3]").subarray(0, 15), "a.json.gz: the gzip data is cut short."],
  [
    "a.json.gz",
    Buffer.from("1f8bffffffffffffffffffff", "hex"),
    "a.json.gz: the gzip data is damaged",
  ],
  ["a.yaml", "a: 1\n b: [", "a.yaml:1:4: invalid YAML"],
  ["a.yaml", "a: {{ b }}", "a.yaml:1:5: a key is a list or a mapping"],
  ["a.yaml", "a: *b", "a.yaml:1:4: invalid YAML: no anchor"],
  ["a.yaml", "a: &a [*a]", "a.yaml:1:8: the alias is inside its own anchor"],
  [
    "a.toml",
    "a =\u00A01",
    "a.toml:1:4: invalid TOML: invalid value. The line has a no-break space",
  ],
  ["a.toml", "a = 1\nb = ", "a.toml:2:5: invalid TOML"],
  ["a.jsonl", '{"a": 1}\n{"a": [\n{"a": 3}\n', "a.jsonl:2:8: unexpected end"],
])("%s, case %#", async (name, content, message) => {
  expect((await refusal(readFiles({ [name]: content }))).slice(0, message.length)).toBe(message);
});

test.each([
  ["a.json", '{"token": hunter2}'],
  ["a.json", '{"token": "hunter2" "b"}'],
  ["a.toml", 'token = "hunter2" b'],
  ["a.yaml", "token: hunter2: b"],
])("a message about %s does not quote the sample", async (name, content) => {
  expect(await refusal(readFiles({ [name]: content }))).not.toContain("hunter2");
});

describe("limits", () => {
  test("the deepest document is read", async () => {
    expect((await readFiles({ "a.yaml": nested(600) })).values).toHaveLength(1);
    expect((await readFiles({ "a.json": nested(MAX_DEPTH) })).values).toHaveLength(1);
    expect((await readFiles({ "a.json": `[/**/${nested(MAX_DEPTH - 1)}]` })).values).toHaveLength(
      1,
    );
  });

  test.each([
    ["a.json", nested(MAX_DEPTH + 1), /^a\.json:1:1001: nested more than 1000 levels/],
    ["a.json", '{"a":'.repeat(1e6), /nested more than 1000 levels/],
    ["a.yaml", nested(20_000), /^a\.yaml:1:\d+: nested more than 600 levels/],
    ["a.yaml", `${"- ".repeat(20_000)}1`, /nested more than 600 levels/],
    ["a.toml", `[${"a.".repeat(5000)}a]`, /nested more than 1000 levels/],
    ["a.yaml", ["a0: &a0 x", ...laughs].join("\n"), /aliases expand to more than 1,000,000 values/],
    ["a.yaml", `a: ${"x".repeat(17e6)}`, /a YAML document may have at most 16 MB/],
    ["a.yaml", `[${"1,".repeat(1e6)}]`, /1,000,000 keys and values/],
    ["a.toml", `a = "${"x".repeat(17e6)}"`, /a TOML file may have at most 16 MB/],
  ])("%s past a limit, case %#", async (name, content, message) => {
    expect(await refusal(readFiles({ [name]: content }))).toMatch(message);
  });
});

describe("--skip-invalid", () => {
  const log = Buffer.concat([
    Buffer.from('started\r\n{"a": 1}\r\n{"a": [\r\n{"a": 2}\n200 OK\n\n{"a": "x\n'),
    latin1('{"a": "é"}\n{"a": 3}\n{"a"'),
  ]);

  test.each(["a.jsonl", "a.json", "a.log"])("goes on in %s, and says how many", async (name) => {
    const { samples, warnings } = await readFiles({ [name]: log }, { skipInvalid: true });
    expect(samples).toMatchObject([
      { value: { a: 1 }, origin: { line: 2 } },
      { value: { a: 2 }, origin: { line: 4 } },
      { value: { a: 3 }, origin: { line: 9 } },
    ]);
    expect(warnings).toEqual([
      expect.stringContaining(`6 invalid lines in ${name}. The first is ${name}:1:1`),
    ]);
  });

  test("is suggested for a log, and only for one", async () => {
    expect(await refusal(readFiles({ "a.json": log }))).toContain("--skip-invalid");
    expect(await refusal(readFiles({ "a.json": "{\n  1\n}" }))).not.toContain("--skip-invalid");
  });

  test("never takes the lines of one document for samples", async () => {
    const skip = { skipInvalid: true };
    const list = '[\n{"a": 1},\n{"a": 2}\n]';
    expect((await readFiles({ "a.json": list }, skip)).values).toEqual([JSON.parse(list)]);
    expect(await refusal(readFiles({ "a.json": '{\n  "a": [\n    1\n  ]\n' }, skip))).toContain(
      "cut short",
    );
  });

  test("needs one valid line", async () => {
    expect(await refusal(readFiles({ "a.jsonl": "x\ny" }, { skipInvalid: true }))).toContain(
      "no line is valid",
    );
  });
});
