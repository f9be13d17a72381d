import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/parse.ts";
import { ShapewrightError } from "../../src/errors.ts";

const parse = (line: string) => parseArguments(line.split(" "));

test.each([
  ["a.json b.json -o x.ts --name Order", ["a.json", "b.json"], { out: "x.ts", name: "Order" }],
  ["- -o -", ["-"], { out: "-" }],
  ["007 1e3 --name 1.0", ["007", "1e3"], { name: "1.0" }],
  ["-- --odd.json", ["--odd.json"], {}],
  ["a --out -", ["a"], { out: "-" }],
  [
    "--no-unions --no-cache --types-only a",
    ["a"],
    { unions: false, cache: false, typesOnly: true },
  ],
  ["--dates date --dates=string", [], { dates: "string" }],
  ["--hint $.a=map --hint $.b=enum a", ["a"], { hints: { "$.a": ["map"], "$.b": ["enum"] } }],
  ["--header A:1 --header B:2 a", ["a"], { header: ["A:1", "B:2"] }],
  ["--lang-option package=a=b", [], { langOptions: { package: "a=b" } }],
  ["--timeout 2.5 --accessors get,ptr", [], { timeout: 2.5, accessors: ["get,ptr"] }],
])("%s", async (line, operands, options) => {
  expect(await parse(line)).toEqual({ command: "generate", operands, options });
});

test("a command may follow flags, and a flag's value is no command", async () => {
  expect(await parse("--config init --json explain")).toEqual({
    command: "explain",
    operands: [],
    options: { config: "init", json: true },
  });
});

test("--against takes every argument up to the next flag", async () => {
  expect(await parse("validate p q --against a b --json")).toEqual({
    command: "validate",
    operands: ["p", "q"],
    options: { against: ["a", "b"], json: true },
  });
});

test.each([
  ["a --types-onyl", 'Unknown flag --types-onyl. Did you mean "--types-only"?'],
  ["a --typesOnly", 'Did you mean "--types-only"?'],
  ["a -z", "Unknown flag -z. --help lists the flags."],
  ["a --json", "Unknown flag --json."],
  ["explain a --watch", "Unknown flag --watch."],
  ["a --constructor", "Unknown flag --constructor."],
  ["a --enums close", '--enums: "close" is not one of open, closed, off. Did you mean "closed"?'],
  ["a -o", "-o needs a value."],
  ["a --name --readonly", "--name needs a value."],
  ["a --no-name", "--name needs a value."],
  ["a --out=", "--out needs a value."],
  ["validate a --against", "--against needs a value."],
  ["a --timeout soon", "is no positive number"],
  ["a --lang-option package", "expected key=value"],
])("%s is refused", async (line, message) => {
  await expect(parse(line)).rejects.toThrow(ShapewrightError);
  await expect(parse(line)).rejects.toThrow(message);
});

test.each([
  ["--help", /shapewright validate[^]*--unknown-keys[^]*Examples:/],
  ["validate -h", /--against[^]*Examples:/],
  ["--version", /^\d+\.\d+\.\d+\n$/],
])("%s", async (line, text) => {
  expect(await parse(line)).toEqual({ command: "print", text: expect.stringMatching(text) });
});
