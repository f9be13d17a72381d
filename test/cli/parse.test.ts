import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/parse.ts";
import { ShapewrightError } from "../../src/errors.ts";

const parse = (line: string) => parseArguments(line.split(" "));

test.each([
  ["a.json b.json -o x.ts --name Order", ["a.json", "b.json"], { out: "x.ts", name: "Order" }],
  ["- -o -", ["-"], { out: "-" }],
  ["007 1e3 --name 1.0", ["007", "1e3"], { name: "1.0" }],
  ["-- --odd.json", ["--odd.json"], {}],
  ["a.json --out -", ["a.json"], { out: "-" }],
  [
    "--no-unions --no-cache --types-only a.json",
    ["a.json"],
    { unions: false, cache: false, typesOnly: true },
  ],
  ["--dates date --dates=string", [], { dates: "string" }],
  [
    "--hint $.a=map --hint $.b=enum a.json",
    ["a.json"],
    { hints: { "$.a": ["map"], "$.b": ["enum"] } },
  ],
  ["--header A:1 --header B:2 a.json", ["a.json"], { header: ["A:1", "B:2"] }],
  [
    "--check=1 --force=yes -q1 --split=TRUE",
    [],
    { check: true, force: true, quiet: true, split: true },
  ],
  ["--check=0 --cache=false -q=no", [], { check: false, cache: false, quiet: false }],
  ["-- --check=1", ["--check=1"], {}],
  ["--lang-option package=a=b", [], { langOptions: { package: "a=b" } }],
  ["--timeout 2.5 --accessors get,ptr", [], { timeout: 2.5, accessors: ["get,ptr"] }],
])("%s", async (line, operands, options) => {
  expect(await parse(line)).toEqual({ command: "generate", operands, options });
});

test("a.json command may follow flags, and a.json flag's value is no command", async () => {
  expect(await parse("--config init --json explain")).toEqual({
    command: "explain",
    operands: [],
    options: { config: "init", json: true },
  });
});

test("--against takes every argument up to the next flag", async () => {
  expect(await parse("validate p q --against a.json b --json")).toEqual({
    command: "validate",
    operands: ["p", "q"],
    options: { against: ["a.json", "b"], json: true },
  });
});

test.each([
  ["a.json --types-onyl", 'Unknown flag --types-onyl. Did you mean "--types-only"?'],
  ["a.json --typesOnly", 'Did you mean "--types-only"?'],
  ["a.json -z", "Unknown flag -z. --help lists the flags."],
  ["a.json --json", "Unknown flag --json."],
  ["explain a.json --watch", "Unknown flag --watch."],
  ["a.json --constructor", "Unknown flag --constructor."],
  [
    "a.json --enums close",
    '--enums: "close" is not one of open, closed, off. Did you mean "closed"?',
  ],
  ["a.json --check=on", '--check: "on" is not one of true, false, yes, no, 1, 0.'],
  ["a.json --check=", '--check: "" is not one of'],
  ["a.json --no-cache=1", "--no-cache takes no value."],
  ["valdiate a.json --against b", 'no such command, file or folder. Did you mean "validate"?'],
  ["generate a.json", "To generate, name just the samples"],
  ["--nme Order a.json", 'Unknown flag --nme. Did you mean "--name"?'],
  ["api", /^api: no such file or folder.$/],
  ["a.json -o", "-o needs a value."],
  ["a.json --name --readonly", "--name needs a value."],
  ["a.json --no-name", "--name needs a value."],
  ["a.json --out=", "--out needs a value."],
  ["validate a.json --against", "--against needs a value."],
  ["a.json --timeout soon", "is no positive number"],
  ["a.json --lang-option package", "expected key=value"],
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
