import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { resolveInputs } from "../../src/sources/resolve.ts";
import { readFiles, readSets, refusal } from "./support.ts";

const ONE = { café: 1, tags: ["a", "😀"] };
const TWO = { café: 2, tags: [] };
const pretty = JSON.stringify(ONE, null, 2);
const lines = `${JSON.stringify(ONE)}\n${JSON.stringify(TWO)}\n`;
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const yaml = "café: 1\ntags: [a, 😀]\n";
const toml = '"café" = 1\ntags = ["a", "😀"]\n';

describe("one document", () => {
  test.each([
    ["a byte-order mark", "a.json", `\uFEFF${pretty}`],
    ["UTF-16 from PowerShell", "a.json", utf16(`\uFEFF${pretty}\r\n`)],
    ["big-endian UTF-16", "a.json", utf16(`\uFEFF${pretty}`).swap16()],
    ["UTF-16 without a mark", "a.json", utf16(pretty)],
    ["CRLF", "a.json", pretty.replaceAll("\n", "\r\n")],
    ["CR", "a.json", pretty.replaceAll("\n", "\r")],
    ["a Markdown fence", "a.json", `\`\`\`json\n${pretty}\n\`\`\`\n`],
    ["comments", "a.jsonc", `// "[\n{/* } */"café": 1, // it's\n"tags": ["a", "😀",],}/**/`],
    ["JSON5", "a.json5", "{café: +0x1, 'tags': ['\\x61', '\\ud83d\\\n\\ude00']}"],
    ["a duplicate key", "a.json", '{"café": "x", "tags": ["a", "😀"], "café": 1}'],
    ["gzip", "a.json.gz", gzipSync(pretty)],
    ["gzip without its extension", "a.json", gzipSync(utf16(`\uFEFF${pretty}`))],
    ["an odd path", "мои файлы/a [1] {x}.JSON", pretty],
    ["YAML", "a.YML", yaml],
    ["YAML with CR", "a.yaml", yaml.replaceAll("\n", "\r")],
    ["YAML in a fence", "a.yaml", `\`\`\`yaml\n${yaml}\`\`\`\n`],
    ["YAML by its content", "a.txt", `# note\n${yaml}`],
    ["packed YAML", "a.yaml.GZ", gzipSync(yaml)],
    ["TOML", "a.toml", toml],
    ["TOML in a fence", "a.toml", `\`\`\`toml\n${toml}\`\`\`\n`],
    ["TOML with a mark and CRLF", "a.toml", `\uFEFF${toml.replaceAll("\n", "\r\n")}`],
  ])("%s", async (_, name, content) => {
    const { samples, warnings } = await readFiles({ [name]: content });
    expect(samples).toMatchObject([{ value: ONE }]);
    expect(samples[0]?.origin).toEqual({ source: name });
    expect(warnings).toEqual([]);
  });
});

describe("several documents", () => {
  test.each([
    ["JSON Lines", "a.jsonl", lines, 2],
    ["JSON Lines in a .json file", "a.json", lines, 2],
    ["blank lines and CRLF", "a.ndjson", lines.replaceAll("\n", "\r\n \r\n"), 3],
    ["CR", "a.jsonl", lines.replaceAll("\n", "\r"), 2],
    ["no separator", "a.json", lines.replaceAll("\n", ""), 1],
    ["pretty-printed", "a.jsonl", `${pretty}\n${JSON.stringify(TWO, null, 2)}`, 8],
    ["a JSON sequence", "a.json", lines.replaceAll("{", "\x1e{"), 2],
    ["joined files with marks", "a.jsonl", lines.replaceAll("{", "\uFEFF{"), 2],
    ["YAML", "a.yaml", `---\n${yaml}---\n# nothing\n---\ncafé: 2\ntags: []\n---\n`, 7],
  ])("%s", async (_, name, content, secondLine) => {
    const { values, samples } = await readFiles({ [name]: content });
    expect(values).toEqual([ONE, TWO]);
    expect(samples[1]?.origin).toEqual({ source: name, line: secondLine });
  });

  test("a root array is one sample", async () => {
    expect((await readFiles({ "a.json": "[1, 2]" })).values).toEqual([[1, 2]]);
  });

  test("a long YAML stream keeps its directives and line numbers", async () => {
    const document = `%YAML 1.1\n---\non: yes\ntext: ${"x".repeat(50_000)}\n...\n`;
    const { samples } = await readFiles({ "a.yaml": document.repeat(20) });
    expect(samples).toMatchObject(
      Array.from({ length: 20 }, (_, at) => ({
        value: { true: true },
        origin: { line: 5 * at + 3 },
      })),
    );
  });
});

describe("numbers", () => {
  test.each([
    ["a.json", "[9007199254740991, 9007199254740993, -12345678901234567890]"],
    ["a.json5", "[9007199254740991, 0x20000000000001, -12345678901234567890,]"],
    ["a.yaml", "[9007199254740991, 9007199254740993, -12345678901234567890]"],
  ])("an integer beyond 2^53 keeps every digit in %s", async (name, content) => {
    expect((await readFiles({ [name]: content })).values).toEqual([
      [9007199254740991, 9007199254740993n, -12345678901234567890n],
    ]);
  });

  test("long digits that are no integer stay as they are", async () => {
    const text = '[0.12345678901234567890, 12345678901234567890.5, 1e30, "12345678901234567890"]';
    expect((await readFiles({ "a.json": text })).values).toEqual([JSON.parse(text)]);
  });

  test("NaN and Infinity are numbers, with one warning", async () => {
    const { values, warnings } = await readFiles({ "a.jsonl": "[NaN]\n[Infinity, -Infinity]" });
    expect(values).toEqual([[NaN], [Infinity, -Infinity]]);
    expect(warnings).toEqual([expect.stringContaining("a.jsonl has NaN or Infinity")]);
  });
});

test("TOML dates are strings and big integers are exact", async () => {
  const { values } = await readFiles({
    "a.toml": "at = 2031-05-06T07:08:09Z\nday = 2031-05-06\nid = 9007199254740993",
  });
  expect(values).toEqual([
    { at: "2031-05-06T07:08:09.000Z", day: "2031-05-06", id: 9007199254740993n },
  ]);
});

test("YAML aliases, merge keys, odd keys and tags", async () => {
  const { values } = await readFiles({
    "a.yaml": `base: &b {x: 1, y: 2}\nuse: {y: 3, <<: *b}\n404: !Ref a\nday: !!timestamp 2031-05-06\nmany: [${"*b,".repeat(500)}]`,
  });
  const base = { x: 1, y: 2 };
  expect(values).toEqual([
    { base, use: { x: 1, y: 3 }, 404: "a", day: "2031-05-06", many: Array(500).fill(base) },
  ]);
});

test.each([
  ["a.json", '{"__proto__": {"x": 1}}'],
  ["a.json5", "{__proto__: {x: 1}}"],
  ["a.yaml", "__proto__: {x: 1}"],
  ["a.toml", "[__proto__]\nx = 1"],
])("__proto__ is an own key in %s", async (name, content) => {
  const { values } = await readFiles({ [name]: content });
  expect(JSON.stringify(values)).toBe('[{"__proto__":{"x":1}}]');
});

describe("--encoding", () => {
  test.each([
    ["windows-1252", [0x80, 0xe9], "€é"],
    ["latin-1", [0xe9], "é"],
    ["shift_jis", [0x95, 0x5c], "表"],
  ])("%s", async (encoding, key, expected) => {
    const content = Buffer.concat([Buffer.from('{"'), Buffer.from(key), Buffer.from('": 1}')]);
    expect((await readFiles({ "a.json": content }, { encoding })).values).toEqual([
      { [expected]: 1 },
    ]);
    expect(await refusal(readFiles({ "a.json": content }))).toMatch(
      /^a\.json:1:3: .*UTF-8.*--encoding/,
    );
  });

  test("a byte-order mark wins", async () => {
    const { values } = await readFiles({ "a.json": `\uFEFF${pretty}` }, { encoding: "latin1" });
    expect(values).toEqual([ONE]);
  });

  test("an unknown name is refused", async () => {
    expect(await refusal(readFiles({ "a.json": "1" }, { encoding: "ansi" }))).toContain('"ansi"');
  });
});

describe("--select", () => {
  const page = '{"data": [{"k": "a"}, {"k": "b"}], "want": "b"}';

  test.each([
    ["$.data[*]", [{ k: "a" }, { k: "b" }]],
    ["$.data[-1].k", ["b"]],
    ["$..k", ["a", "b"]],
    ["$.data[?@.k == 'a']", [{ k: "a" }]],
    ["$.data[?@.k == $.want]", [{ k: "b" }]],
    ["$", [JSON.parse(page)]],
  ])("%s", async (select, expected) => {
    expect((await readFiles({ "a.json": page }, { select })).values).toEqual(expected);
    expect((await readFiles({ "a.yaml": page }, { select })).values).toEqual(expected);
  });

  test("no match is an error, and a warning while another file has one", async () => {
    const select = "$.data[*]";
    expect(await refusal(readFiles({ "a.json": "{}" }, { select }))).toBe(
      "--select $.data[*] matches nothing in a.json.",
    );
    const { warnings } = await readFiles({ "a.1.json": page, "a.2.json": "{}" }, { select });
    expect(warnings).toEqual(["--select $.data[*] matches nothing in a.2.json."]);
  });

  test("the documents of a log that have no match are counted", async () => {
    const { warnings } = await readFiles(
      { "a.jsonl": '{"data":[1]}\n{"items":[2]}\n' },
      { select: "$.data[*]" },
    );
    expect(warnings).toEqual(["--select matches nothing in 1 of the 2 documents of a.jsonl."]);
  });

  test("a malformed path is refused with an example", async () => {
    expect(await refusal(readFiles({ "a.json": page }, { select: ".data[]" }))).toContain(
      "$.data[*]",
    );
  });
});

describe("stdin", () => {
  test("is Root, may be cut anywhere, and can be read again", async () => {
    const stdin = Array.from(gzipSync(lines), (byte) => Uint8Array.of(byte));
    const sets = await resolveInputs(["-"], { cwd: ".", stdin });
    expect(sets).toMatchObject([
      { name: "Root", nameIsGiven: false, sources: [{ label: "stdin" }] },
    ]);
    expect((await readSets(sets)).values).toEqual([ONE, TWO]);
    expect((await readSets(sets)).values).toEqual([ONE, TWO]);
  });

  test("a long stream goes through a temporary file", async () => {
    const stdin = Array.from({ length: 20 }, (_, at) => `{"at": ${at}${" ".repeat(1e6)}}\n`);
    const sets = await resolveInputs(["-"], { cwd: ".", stdin });
    const expected = stdin.map((_, at) => ({ at }));
    expect((await readSets(sets)).values).toEqual(expected);
    expect((await readSets(sets)).values).toEqual(expected);
  });

  test("an error message is not taken for YAML", async () => {
    const sets = await resolveInputs(["-"], { cwd: ".", stdin: ["Error: not signed in\n"] });
    expect(await refusal(readSets(sets))).toMatch(/^stdin:1:1: expected a value/);
  });
});
