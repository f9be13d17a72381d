import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { generate } from "../../../src/index.ts";
import { caseSamples } from "../../support/infer.ts";
import { needs } from "../../support/programs.ts";
import { createProject } from "../../support/project.ts";
import { SHELTER, SHELTER_OPTIONS, SHELTER_TEXT } from "./samples.ts";

const succeeds = (program: string, ...args: string[]) => spawnSync(program, args).status === 0;
const hasGo = succeeds("go", "version");
const hasPython = succeeds("python3", "-c", "import sys; assert sys.version_info >= (3, 10)");

/** Each reads a shelter from stdin, prints some of its typed fields, and writes it back. */
const PROGRAMS = {
  python: {
    command: ["python3", "main.py"],
    text: `
import json, sys
from models import Shelter, Supply
shelter = Shelter.from_dict(json.load(sys.stdin))
supply: Supply = shelter.stock["kibble"]
print(shelter.id, shelter.pets[1].type.value, supply.kilos, shelter.note.replies[0].text)
print(json.dumps(shelter.to_dict()))`,
  },
  go: {
    command: ["go", "run", "models.go", "main.go"],
    text: `
package main
import ("fmt"; "io"; "os")
func main() {
  text, _ := io.ReadAll(os.Stdin)
  shelter, err := UnmarshalShelter(text)
  if err != nil { panic(err) }
  var supply Supply = shelter.Stock["kibble"]
  fmt.Println(shelter.ID, shelter.Pets[1].Type, supply.Kilos, shelter.Note.Replies[0].Text)
  text, _ = shelter.Marshal()
  fmt.Println(string(text))
}`,
  },
};

test.for([
  ["python", hasPython],
  ["go", hasGo],
] as const)(
  "the %s output reads a sample and writes it back",
  async ([lang, isPresent], context) => {
    needs(lang, isPresent, context);
    const {
      command: [program, ...args],
      text,
    } = PROGRAMS[lang];
    const [file] = (await generate({ ...SHELTER_OPTIONS, lang, out: "." })).files;
    const { cwd } = createProject({ [file.path]: file.text, [args.at(-1)!]: text });
    const run = (input: string) => spawnSync(program, args, { cwd, input, encoding: "utf8" });

    const { stdout, stderr } = run(SHELTER_TEXT);
    expect(stderr).toBe("");
    const [fields, json] = stdout.split("\n");
    expect(fields).toBe(`${SHELTER.id} dog 4.5 b`);
    expect(JSON.parse(json)).toEqual(JSON.parse(SHELTER_TEXT));
    expect(run(SHELTER_TEXT.replace('"Mia"', "7")).status).not.toBe(0);
  },
);

test.for([
  "tag-first-array.jsonl",
  "optional-tag.jsonl",
  "false-for-null.json",
  "php-empty-array.json",
])("the python output reads %s", async (name, context) => {
  needs("python", hasPython, context);
  const samples = caseSamples(`idioms/${name}`);
  const [file] = (await generate({ types: { Root: samples }, lang: "python", out: "." })).files;
  const main = `import json, sys
from ${file.path.replace(/^.*\/|\.py$/g, "")} import root_from_dict, root_to_dict
print(json.dumps([root_to_dict(root_from_dict(each)) for each in json.load(sys.stdin)]))`;
  const { cwd } = createProject({ [file.path]: file.text, "main.py": main });
  const input = JSON.stringify(samples);
  const { stdout, stderr } = spawnSync("python3", ["main.py"], { cwd, input, encoding: "utf8" });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(samples);
});

test("two enums with the same members are one in Go", async () => {
  const hints = { "$.from": "enum", "$.to": "enum" };
  const types = {
    Root: [
      { from: "x", to: "x" },
      { from: "y", to: "y" },
    ],
  };
  const [file] = (await generate({ types, hints, lang: "go", out: "." })).files;
  expect(file.text).toMatch(/To +From +`json:"to"`/);
});
