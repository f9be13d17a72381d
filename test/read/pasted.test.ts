import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readFiles, refusal } from "./support.ts";

const ONE = { café: 1, live: true, note: null };
const JSON_TEXT = JSON.stringify(ONE);
const PRETTY = JSON.stringify(ONE, null, 2);
const PYTHON = "{'café': 1, 'live': True, 'note': None}";
const LITERAL = "{\n  café: 1,\n  live: true,\n  note: null,\n}";

const FORMS = {
  "curl -i": `HTTP/1.1 100 Continue\n\nHTTP/2 200\nset-cookie: a={"b":1}\n\n${JSON_TEXT}`,
  "curl -iL with its prompt": `$ curl -iL \\\n  https://shop.example\nHTTP/2 302\nlocation: /a\n\nHTTP/2 200\n\n${PRETTY}`,
  "a prompt with the user's name": `ana@box:~/a b$ curl -d '{"q": 1}' shop.example\n${PRETTY}`,
  "curl -i of a stream without empty lines": `HTTP/2 200\ndate: today\ndata: ${JSON_TEXT}\n`,
  "curl -i of a stream": `HTTP/2 200\ncontent-type: text/event-stream\n\ndata: ${JSON_TEXT}\n\n`,
  "curl -i of YAML": "HTTP/2 200\ncontent-type: application/yaml\n\ncafé: 1\nlive: true\nnote:\n",
  "a webhook's request": `POST /hook HTTP/1.1\nHost: shop.example\n\n${JSON_TEXT}`,
  "a declaration": `// é\nimport type { A } from "./a";\nexport const a: A<{ b: 1 }> = ${LITERAL} as const satisfies A;\n`,
  "a declaration in a fence": `\`\`\`ts\nconst a = ${LITERAL};\nexport default a;\n\`\`\`\n`,
  "export default": `export default ${LITERAL};`,
  "module.exports": `module.exports = ${LITERAL}`,
  "an assignment": `window.__STATE__ = ${JSON_TEXT};`,
  JSONP: `/**/ callback(${JSON_TEXT});`,
  "a Python dict": PYTHON,
  "Python's prompt": `>>> print(order)\n${PYTHON}\n`,
  "a Python assignment": `order = ${PYTHON}\n`,
  "Python 2": PYTHON.replace(/'(\S+)':/g, "u'$1':"),
  ...Object.fromEntries(
    [")]}'\n", ")]}',\n", "while(1);", "for (;;);", "{}&&"].map((guard) => [
      `the guard ${guard.trim()}`,
      guard + JSON_TEXT,
    ]),
  ),
  "a log": `started\n2031-03-01T10:00:00Z INFO hook ${JSON_TEXT}\n    at main.js\n`,
  "a log with brackets": `[2031-03-01 10:00:00,123] [INFO] ${JSON_TEXT}\n`,
  "a log with a number": `1930000000 ${JSON_TEXT}\n`,
  "a log with pairs": `level=info body=${JSON_TEXT}\n`,
  "a log with brackets that begins with text": `[10:00:00] started\n[10:00:01] hook ${JSON_TEXT}\n`,
  "a log whose JSON comes late": `${"waiting\n".repeat(2000)}hook ${JSON_TEXT}\n`,
  "a log with levels set flush right": `ERROR no JSON\n INFO ${JSON_TEXT}\n`,
  "a log with text after the JSON": `INFO body=${JSON_TEXT} 200 took=3ms\n`,
  "a log with colours": `\x1b[32mINFO\x1b[39m \x1b[90m${JSON_TEXT}\x1b[39m\n`,
  "a log with parts of documents": `web | ${JSON_TEXT}\nweb |   "b": {}\n  req: {"c": 1}\n`,
  "Monolog's log": `[2031-03-01 10:00:00] app.INFO: hook ${JSON_TEXT} []\n`,
  "Monolog's log with extras": `[2031-03-01 10:00:00] app.INFO: hook ${JSON_TEXT} {"uid":"a"}\n`,
  "Node's log": "2031-03-01T10:00:00Z\tINFO\t{ live: true, 'café': 1, note: null }\n",
  "Python's log": `INFO:root:${PYTHON}\n`,
  "a log with indented JSON": `Response: ${PRETTY}\ndone {\nbye\n`,
  "an event": `id: 1\ndata: ${JSON_TEXT}`,
  "an event over several lines": `${PRETTY.replace(/^/gm, "data: ")}\n\n`,
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED = {
  plain: (text) => text,
  "with a mark and CRLF": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "in UTF-16": (text) => utf16(`\uFEFF${text}`),
  "in packed UTF-16": (text) => gzipSync(utf16(`\uFEFF${text}`).swap16()),
};

describe.each(Object.entries(SAVED))("%s", (_, save) => {
  test.each(Object.entries(FORMS))("%s", async (__, text) => {
    for (const name of ["a.txt", "a.json"])
      expect((await readFiles({ [name]: save(text) })).values).toEqual([ONE]);
  });
});

test("Python's tuples, keys, floats and wrapped strings are what json.dumps makes of them", async () => {
  const text = String.raw`{1: (1, 2), 'one': ('a',), 'none': (), 'far': inf, 'text': ('a '
    "b's\n"
    '\U0001f600')}`;
  expect((await readFiles({ "a.txt": text })).values).toEqual([
    { 1: [1, 2], one: ["a"], none: [], far: Infinity, text: "a b's\n😀" },
  ]);
});

test.each([
  ["YAML with JSON values", 'a: {"x": 1}\nb: {"y": 2}\n', [{ a: { x: 1 }, b: { y: 2 } }]],
  ["YAML with the keys of an event", "id: 7\ndata: text\n", [{ id: 7, data: "text" }]],
  ["YAML documents", "---\ndata: [1]\n---\ndata: [2]\n", [{ data: [1] }, { data: [2] }]],
  ["TOML with a table", 'a = { "b" = 1 }\n', [{ a: { b: 1 } }]],
  ["TOML with JSON in a string", `a = '{"b": 1}'\n`, [{ a: '{"b": 1}' }]],
  [
    "YAML with flow values under data",
    "event: a\ndata: {b: 1}\n",
    [{ event: "a", data: { b: 1 } }],
  ],
  ["YAML with a key twice", "a: {x: 1}\na: {x: 2}\n", [{ a: { x: 2 } }]],
  ["YAML that begins with a block", 'a: |\n  b c\nd: {"e": 1}\n', [{ a: "b c\n", d: { e: 1 } }]],
  ["TOML with a command as its key", 'curl = "8"\nb = 1\n', [{ curl: "8", b: 1 }]],
  ["TOML with a guard as its key", 'throw = "a;"\n', [{ throw: "a;" }]],
  ["TOML with curl's report in it", 'a = """\n< HTTP/2 200"""\n', [{ a: "< HTTP/2 200" }]],
  ["a log with one line of JSON", 'INFO:   started\nINFO:   got {"a": 1}\n', [{ a: 1 }]],
  ["lists on lines", '[1, {"a": 1}]\n[2]\n', [[1, { a: 1 }], [2]]],
  ["a log that is YAML too", 'INFO: {"a": 1}\nINFO: {"a": 2}\n', [{ a: 1 }, { a: 2 }]],
])("%s is read as that", async (_, text, values) => {
  expect((await readFiles({ "a.txt": text })).values).toEqual(values);
});

test.each([
  ["{ a: { b: [Object] } }", "1:12", "JSON.stringify"],
  ["[ 1, ... 99 more items ]", "1:6", "JSON.stringify"],
  ["{ at: 2031-03-01T10:00:00.000Z }", "1:11", "JSON.stringify"],
  ["{a: 1, b: {…}}", "1:12", "JSON.stringify"],
  ['{ n: Long("1") }', "1:6", "mongoexport"],
  ["{'a': None, 'b': Decimal('1')}", "1:18", "json.dumps"],
  ["{'a': <shop.Order object at 0x1>}", "1:7", "json.dumps"],
  [String.raw`{\"a\": 1}`, "1:2", "json-string"],
  ['{"a": 1, ...}', "1:10", "left out"],
  ['\x1b[1;39m{\n  \x1b[0m"a": 1}', "1:1", "colour codes"],
  ["const a = process.exit(7);", "1:11", "expected a value"],
  ["const a = { b: process.exit(7) };", "1:16", "nothing is ever run"],
  ["const a = {};\nconst b = {};", "2:1", "one plain literal"],
  ["HTTP/2 200\n\n{}\nHTTP/2 200\n\n{}", "4:1", "another HTTP response"],
  ["HTTP/2 204\ndate: today\n\n", "1:1", "without a body"],
  ["HTTP/1.1 200 OK\nTransfer-Encoding: chunked\n\n2\n{}\n0\n", "2:27", "chunks"],
  ["HTTP/2 502\n\n<html>", "3:1", "HTML"],
  ["* Connected\n> GET /\n< HTTP/2 200\n{}", "3:1", "curl -s"],
  [`curl https://shop.example -d '{"a": 1}'`, "1:1", "a command"],
  ['{"a"=>1}', "1:5", "to_json"],
  ["my key: 1\nb: {}\nc: { d: 1 }\n", "1:1", "save it as .yaml"],
  ['Here it is:\n\n{\n  "a": 1\n}', "1:1", "Remove any text"],
  // JSON that is merely broken
  ['INFO {"a": 1}, "b": 2}', "1:14", "--skip-invalid"],
  ['INFO [1, {"a": 1}]', "1:18", "--skip-invalid"],
  ['HTTP/2 200\n\n{"a": 1 "b": 2}', "3:9", 'expected "," or "}"'],
  ["const a = { b: 1 c: 2 };", "1:18", 'expected "," or "}"'],
  ["{'a': True 'b': 2}", "1:12", 'expected "," or "}"'],
  ["{'a': True, 'b': null}", "1:18", "mixes JSON with Python"],
  ['["a "\n "b"]', "2:2", 'expected "," or "]"'],
  ['{"a": (1, 2)}', "1:7", "expected a value"],
  ['{1: "a"}', "1:2", "expected a key"],
  ['INFO {"a": 1}\nINFO {"a": 1, "b": {"c": 2}\n', "2:28", "--skip-invalid"],
  ['me": 1, "b": {"c": 2}', "1:1", "expected a value"],
  [`{'a': ${"(".repeat(5000)}}`, "1:1006", "nested more than 1000 levels"],
  [`INFO {"a": ${"[".repeat(1001)}${"]".repeat(1001)}}`, "1:1011", "nested more than 1000 levels"],
])("case %#, %j, is refused at %s", async (text, place, cause) => {
  const message = await refusal(readFiles({ "a.txt": text }));
  expect(message).toContain(`a.txt:${place}: `);
  expect(message).toContain(cause);
});

test.each([
  [`HTTP/2 404\n\n${JSON_TEXT}`, "has the status 404"],
  [`)]}'\n${JSON_TEXT}`, "begins with a guard"],
  [FORMS["a log"], "and so were 2 other lines"],
  ['{"type": "object", "properties": {"id": {"type": "integer"}}}', "a JSON Schema itself"],
  ["openapi: 3.1.0\npaths: {}\n", "an OpenAPI description itself"],
])("%j gives a warning", async (text, warning) => {
  expect((await readFiles({ "a.txt": text })).warnings).toEqual([expect.stringContaining(warning)]);
});

test("a document that names its own schema is a sample", async () => {
  const text = '{"$schema": "https://shop.example/order.json", "type": "object"}';
  expect((await readFiles({ "a.json": text })).warnings).toEqual([]);
});

test("--skip-invalid keeps the whole lines of a log", async () => {
  const text = 'A {"a": 1}\nB {"a": \nC {\n  "a": 2\nD {"a": 3}\n';
  const { samples, warnings } = await readFiles({ "a.log": text }, { skipInvalid: true });
  expect(samples.map(({ value, origin }) => [value.a, origin.line])).toEqual([
    [1, 1],
    [3, 5],
  ]);
  expect(warnings[0]).toContain("Skipped 2 invalid lines in a.log. The first is a.log:2:8");
});
