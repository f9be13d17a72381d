import { expect, test } from "vitest";
import { inFolders, typeErrors } from "../support/compile.ts";
import { acceptorOf, caseSamples, filesOf, typesOf } from "../support/infer.ts";

// `narrows` is the body of a function of `root: Root` that compiles only if the union narrows.
const CASES = [
  {
    file: "tagged-union.json",
    types: {
      Step: "AddStep | HeatStep | WaitStep",
      AddStep: '{ kind: "add"; ingredient: string; grams: number }',
      HeatStep: '{ kind: "heat"; celsius: number }',
      WaitStep: '{ kind: "wait"; seconds: number }',
    },
    rejects: [{ steps: [{ kind: "heat", seconds: 1 }] }],
    narrows: 'return root.steps.map((step) => (step.kind === "heat" ? step.celsius : 0));',
  },
  { file: "one-sample-per-variant.json", types: { Pet: "Cat | Dog" } },
  {
    file: "events.jsonl",
    types: { Root: "DropRoot | PutRoot", PutRoot: '{ op: "put"; key: string; bytes: number }' },
    rejects: [{ op: "put", key: "a" }],
  },
  {
    file: "tag-beside-payload.jsonl",
    types: { Root: "Box | Circle", CircleData: "{ Radius: number }" },
    rejects: [{ Type: "Box", Data: { Radius: 1 } }],
    narrows: 'return root.Type === "Circle" ? root.Data.Radius : root.Data.Width;',
  },
  {
    file: "key-as-tag.jsonl",
    types: { Data: "FindBookData | FindShelfData" },
    rejects: [{ data: {} }, { data: { findBook: { id: "s", floor: 1 } } }],
    narrows:
      'return "findBook" in root.data ? root.data.findBook.title : root.data.findShelf.floor;',
  },
  {
    file: "two-tags.jsonl",
    types: {
      Root: "InsertRoot | UpdateRoot",
      InsertRoot: "BookInsertRoot | LoanInsertRoot",
      UpdateRoot: "BookUpdateRoot | LoanUpdateRoot",
      BookInsertRoot: '{ table: "book"; op: "INSERT"; after: BookBeforeOrAfter }',
    },
    rejects: [
      { table: "loan", op: "INSERT", after: { isbn: "1" } },
      { table: "book", op: "UPDATE", after: { isbn: "1" } },
    ],
    narrows: 'return root.table === "loan" && root.op === "UPDATE" ? root.before.days : 0;',
  },
  {
    file: "untagged-union.json",
    types: {
      Target: "HostTarget | SocketPathTarget",
      HostTarget: "{ host: string; port: number }",
    },
    rejects: [{ targets: [{}] }],
    narrows: 'return root.targets.map((target) => ("host" in target ? target.port : target.mode));',
  },
  {
    file: "error-has-other-shape.jsonl",
    types: {
      Root: "ArrayStateRoot | StringStateRoot",
      StringStateRoot: "{ state: string; code: number; text: string }",
    },
    rejects: [{ state: "failed", rows: [] }],
    narrows: 'return "rows" in root ? root.state[0]?.code : root.code;',
  },
  {
    file: "tag-key-case.jsonl",
    options: { ignoreKeyCase: true },
    types: { Root: "LinkRoot | NoteRoot", LinkRoot: '{ type: "link"; href: string }' },
    accepts: [{ TYPE: "note", text: "a" }],
  },
  {
    file: "true-recursion.json",
    types: { Root: "{ text: string; replies?: Root[] }" },
    accepts: [
      Array.from({ length: 200 }).reduce((reply) => ({ text: "", replies: [reply] }), { text: "" }),
    ],
  },
  {
    file: "merged-identical.json",
    types: { Wind: "{ value: number; unit: string }", Price: "{ value: number; unit: string }" },
  },
  {
    file: "ugly-names.json",
    types: { CarSize: "{ doors: number }", BoatSize: "{ draught: number }" },
  },
  {
    file: "map-numeric-keys.json",
    types: { Root: "{ lockers: Record<string, Locker> }", Locker: "{ free: boolean }" },
  },
  {
    file: "map-missed.json",
    types: { Root: "{ stockByFruit: Record<string, Stock> }" },
    accepts: [{ stockByFruit: { quince: { count: 1, shelf: 1 } } }],
    rejects: [{ stockByFruit: { quince: { count: 1 } } }],
  },
  {
    file: "map-of-records.json",
    types: { Spring: "{ by: string; links: Record<string, string> }" },
  },
  {
    file: "map-of-records.json",
    options: { hints: { "$.posts": "map" } },
    types: { Root: "{ posts: Record<string, Post> }" },
  },
  { file: "tuple.json", types: { Root: "{ laps: [string, number, boolean][] }" } },
  { file: "mixed-array.json", types: { Root: "{ calls: Array<string | number> }" } },
  { file: "enum-missed.json", accepts: [{ jobs: [{ id: 1, state: "paused" }] }] },
  {
    file: "enum-missed.json",
    options: { hints: { "$.jobs[*].state": "enum" } },
    types: { State: '"done" | "failed" | "queued" | "running"' },
    rejects: [{ jobs: [{ id: 1, state: "paused" }] }],
  },
  {
    file: "null-only.json",
    types: { Root: "{ title: string; archivedBy: unknown }" },
    accepts: [{ title: "", archivedBy: "someone" }],
    rejects: [{ title: "" }],
  },
  {
    file: "null-vs-missing.json",
    types: { Reading: "{ level: number | null; unit: string; note?: string | null }" },
  },
  {
    file: "empty-array.json",
    types: { Root: "{ warnings: unknown[]; shelves: Shelf[] }", Shelf: "{ books: Book[] }" },
  },
  {
    file: "empty-object.json",
    types: { Root: "{ name: string; settings: Record<string, unknown> }" },
  },
  { file: "root-array.json", types: { Root: "number[]" } },
  {
    file: ["many-samples/one.json", "many-samples/two.json"],
    types: { Root: "{ id: number; colour?: string; weight?: number }" },
  },
  { file: "odd-keys.json", types: { StarSlash: "{ x: number }" } },
  {
    file: "non-ascii-keys.json",
    types: { Root: "{ 住所: 住所; заказ: Заказ; größe: Größe; 🚚: U1F69A }" },
  },
  {
    file: "dates.json",
    types: { Root: "{ openedOn: string (date); updatedAt: string (date-time) }" },
  },
  {
    file: "strings-for-everything.json",
    types: {
      RootItem:
        "{ id: string; height: string | null; active: string; tags: string | string[]; extra: string }",
    },
  },
];

const samplesOf = (file) => [file].flat().flatMap(caseSamples);

test.each(CASES)("$file $options", ({ file, options, types = {}, accepts = [], rejects = [] }) => {
  const samples = samplesOf(file);
  expect(typesOf(samples, options)).toMatchObject(types);
  const accept = acceptorOf(samples, options);
  expect([...samples, ...accepts].filter((value) => !accept(value))).toEqual([]);
  expect(rejects.filter(accept)).toEqual([]);
});

test("every case compiles, and every union narrows", () => {
  const outputs = CASES.map(({ file, options, narrows = "return root;" }, index) => {
    const text = `import type { Root } from "./types.js";\nexport function use(root: Root) { ${narrows} }`;
    return [index, [...filesOf(samplesOf(file), options), { path: "use.ts", text }]];
  });
  expect(typeErrors(inFolders(Object.fromEntries(outputs)))).toEqual([]);
});
