import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "prettier";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import type { Definition, Type } from "../../../src/model/model.ts";
import { inFolders, load, STRICT_FLAGS } from "../../support/compile.ts";
import {
  anyOf,
  arrayOf,
  DATE_TIME,
  emit,
  EVERY_ACCESSOR,
  literal,
  modelOf,
  NULL,
  NUMBER,
  object,
  ref,
  STRING,
  UNKNOWN,
  type Options,
} from "./support.ts";

// After a change to the output, `npx vitest run golden --update` rewrites test/golden.

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const GOLDEN = `${ROOT}test/golden`;

const shelter = modelOf({
  Shelter: object({ pets: arrayOf(ref("Pet")) }),
  Pet: {
    kind: "union",
    by: "tag",
    key: "type",
    variants: [
      { name: "Cat", tags: ["Cat"] },
      { name: "Dog", tags: ["Dog"] },
    ],
  },
  Cat: object({
    type: literal("Cat"),
    name: STRING,
    "adopted_at?": anyOf({ kind: "string", format: "date-time" }, NULL),
  }),
  Dog: object({
    type: literal("Dog"),
    name: STRING,
    size: ref("Size"),
    "puppies?": arrayOf(ref("Dog")),
  }),
  Size: { kind: "enum", members: ["small", "large"], open: true },
});

const bigint: Type = { kind: "bigint", wire: "number", decoded: "bigint" };
const settings: Definition = {
  kind: "object",
  fields: [{ key: "max_tries", type: { kind: "number-string" }, optional: true, default: "3" }],
  rest: { kind: "boolean-string" },
};
const ledger = modelOf({
  Ledger: object({
    ledger_id: bigint,
    signed: { kind: "raw" },
    opened_at: DATE_TIME,
    "closed_on?": anyOf({ kind: "date", wire: "date-or-date-time" }, NULL),
    tags: {
      kind: "array",
      items: { kind: "string", pattern: "^[a-z]+$" },
      oneOrMany: true,
      unique: true,
    },
    settings: { kind: "json-string", content: ref("Settings") },
    entries: { kind: "map", values: ref("Entry") },
  }),
  Settings: settings,
  Entry: {
    kind: "union",
    by: "key",
    variants: [
      { name: "Credit", key: "credit" },
      { name: "Reply", key: "state" },
    ],
  },
  Credit: object({
    credit: { kind: "tuple", items: [NUMBER, { kind: "date", wire: "epoch-seconds" }] },
  }),
  Reply: {
    kind: "union",
    by: "kind",
    key: "state",
    variants: [
      { name: "Done", kinds: ["array"] },
      { name: "Failed", kinds: ["string"] },
    ],
  },
  Done: object({ state: arrayOf(UNKNOWN) }),
  Failed: object({ state: ref("Reason") }),
  Reason: { kind: "enum", members: ["late", "lost"], open: false },
});

const PETS = '{"pets":[{"type":"Cat","name":"Miso","adopted_at":null}]}';
const LEDGER = String.raw`{"ledger_id":9007199254740993,"signed":{ },"opened_at":"2031-02-28T12:00:00Z","tags":["a"],"settings":"{\"max_tries\":\"1\"}","entries":{"a":{"credit":[1,2]},"b":{"state":"late"}}}`;

const OUTPUTS: [string, typeof shelter, Options, string][] = [
  ["plain", shelter, { fileName: "shelter.ts" }, PETS],
  [
    "folder",
    shelter,
    {
      layout: "folder",
      accessors: ["must"],
      readonly: true,
      unknownKeys: "reject",
      unknownVariants: "keep",
    },
    PETS,
  ],
  [
    "converting",
    ledger,
    {
      fileName: "ledger.ts",
      accessors: ["ptr-default"],
      camelCase: true,
      ignoreKeyCase: true,
      unknownKeys: "collect",
    },
    LEDGER,
  ],
];

describe.each(OUTPUTS)("%s", (name, model, options, sample) => {
  const files = emit(model, { ...options, sources: ["samples.json"] });

  // The runtime is a copy of templates/runtime, so the golden files stop where it starts.
  it("is the golden output", async () => {
    for (const { path, text } of files.filter((file) => file.path !== "runtime.ts")) {
      const [generated] = text.split("\n// Runtime\n");
      await expect(generated).toMatchFileSnapshot(`${GOLDEN}/${name}/${path}.snap`);
    }
  });

  it("runs", () => {
    const code = load(files);
    const [root] = model.roots;
    expect(code[`stringify${root}`](code[`mustParse${root}`](sample))).toBe(sample);
  });

  it("is laid out as Prettier would have it", async () => {
    for (const { text } of emit(model, { ...options, accessors: EVERY_ACCESSOR })) {
      expect(text).toBe(await format(text, { parser: "typescript", printWidth: 100 }));
    }
  });

  it("holds nothing that the contract rules out", () => {
    expect(files.map(({ text }) => text).join("")).not.toMatch(
      /\b(any|enum|namespace|eval)\b|@ts-/,
    );
  });
});

describe("on disk", () => {
  const folder = mkdtempSync(join(tmpdir(), "shapewright-golden-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  beforeAll(() => {
    const outputs = OUTPUTS.map(([name, model, options]) => [name, emit(model, options)]);
    const toolkit = emit(shelter, { layout: "folder", split: true, dynamic: true });
    // TypeScript 5.0 does not know this flag, so the others get it on the command line.
    const compilerOptions = { ...STRICT_FLAGS, erasableSyntaxOnly: undefined, skipLibCheck: true };
    const files = [
      ...inFolders({ ...Object.fromEntries(outputs), toolkit }),
      { path: "tsconfig.json", text: JSON.stringify({ compilerOptions }) },
    ];
    for (const { path, text } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
  });

  function run(script: string, ...args: string[]) {
    const command = [`node_modules/${script}`, ...args];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: ROOT,
      encoding: "utf8",
    });
    return { status, output: stdout + stderr };
  }

  it.each([
    ["typescript-5", []],
    ["typescript", ["--erasableSyntaxOnly"]],
    ["typescript-7", ["--erasableSyntaxOnly"]],
  ])("compiles under %s", (compiler, flags) => {
    expect(run(`${compiler}/bin/tsc`, "--project", folder, ...flags)).toEqual({
      status: 0,
      output: "",
    });
  });

  it("passes the project's linter", () => {
    const { output } = run(
      "oxlint/bin/oxlint",
      "--config=.oxlintrc.json",
      "--type-aware",
      "--format=json",
      folder,
    );
    const { diagnostics, number_of_files } = JSON.parse(output);
    expect(diagnostics).toEqual([]);
    expect(number_of_files).toBeGreaterThan(OUTPUTS.length);
  });
});
