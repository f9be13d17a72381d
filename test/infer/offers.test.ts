// Pastes every hint that `explain` and the forecast offer, for all the project's samples and cases.
import fs from "node:fs";
import { expect, test } from "vitest";
import { parseHintFlags } from "../../src/hints/flag.ts";
import { caseSamples, inferFrom, linesOf, typesOf } from "../support/infer.ts";

const filesIn = (folder) =>
  fs
    .readdirSync(new URL(`../cases/${folder}`, import.meta.url))
    .filter((name) => /\.jsonl?$/.test(name) && !/^(expected|bom|comments|syntax-error)/.test(name))
    .map((name) => folder + name);
const SETS = [
  ...["", "evidence/", "idioms/", "../../samples/"]
    .flatMap(filesIn)
    .map((name) => [name, caseSamples(name)]),
  ["samples/order", filesIn("../../samples/order/").flatMap(caseSamples)],
  [
    "a shared type whose first place lacks a key",
    [
      {
        cache: { image: "a", ports: [1], restart: "no" },
        db: { image: "b", ports: [2], restart: "no" },
      },
    ].map(({ cache, db }) => ({
      a: { service: cache },
      b: { service: { ...db, limits: { cpu: 1 } } },
    })),
  ],
];

function offersOf(inference) {
  const decisions = [...inference.model.definitions.keys()].flatMap((name) => {
    const { decisions, fields } = inference.evidence(name);
    return [...decisions, ...[...fields.values()].flatMap((field) => field.decisions)];
  });
  const risks = inference.forecast().Root.risks.map(({ hint }) => hint);
  return [...new Set([...decisions.flatMap(({ overrule }) => overrule ?? []), ...risks])];
}

/** Each type by where it stands, how many values it has and what its keys or tags are. */
function namesByIdentity(inference) {
  return new Map(
    [...inference.model.definitions].flatMap(([name, { kind, fields = [], variants = [] }]) => {
      const { paths, seen } = inference.evidence(name);
      const content = [
        fields.map(({ key, type }) => [key, type.values]),
        variants.map(({ tags }) => tags),
      ];
      return paths.map((path) => [JSON.stringify([path, seen, kind, content]), { name, path }]);
    }),
  );
}

test.each(SETS)("%s: each offered hint works, and renames nothing else", (_, samples) => {
  const before = inferFrom(samples);
  const names = namesByIdentity(before);
  for (const hint of offersOf(before)) {
    const after = inferFrom(samples, { hints: parseHintFlags([hint]) });
    expect({ hint, unused: after.unusedHints }).toEqual({ hint, unused: [] });
    expect(linesOf(after.model), hint).not.toEqual(linesOf(before.model));
    const renamed = [...namesByIdentity(after)].filter(
      ([identity, { name }]) =>
        names.has(identity) && names.get(identity).name !== name && name !== "NewName",
    );
    expect({ hint, renamed }).toEqual({ hint, renamed: [] });
  }
});

const address = (zip) => ({ street: "a", city: "b", zip, geo: { lat: 1.5, lng: 2.5 } });
const ORDER = [{ billing_address: address("1"), shipping_address: address("2") }];

test("only: holds for the whole of a shared type, which a plain hint parts", () => {
  const plain = typesOf(ORDER, { hints: { "$.billing_address.zip": "optional" } });
  expect(Object.keys(plain)).toContain("BillingAddress");
  const types = typesOf(ORDER, { hints: { "$.billing_address.zip": "only:optional" } });
  expect(Object.keys(types)).toEqual(Object.keys(typesOf(ORDER)));
  expect(types.Address).toContain("zip?: string");
});

test("only:name parts one place, and the rest keeps its name", () => {
  const { Root } = typesOf(ORDER, { hints: { "$.shipping_address": "only:name:Destination" } });
  expect(Root).toBe("{ billing_address: Address; shipping_address: Destination }");
});

test("only: passes over values of other kinds", () => {
  const samples = [{ stock: { pear: 1 } }, { stock: "none" }];
  expect(() => typesOf(samples, { hints: { "$.stock": "map" } })).toThrow("is a string");
  expect(typesOf(samples, { hints: { "$.stock": "only:map" } }).Root).toBe(
    "{ stock: string | Record<string, number> }",
  );
});
