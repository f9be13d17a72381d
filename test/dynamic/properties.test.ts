import fc from "fast-check";
import { expect, test } from "vitest";
import * as dynamic from "../../templates/dynamic/index.ts";

const { asUnknown, DecodeError, flatten, formatPath, has, must, mustGet, remove, set } = dynamic;
const RUNS = { seed: 2031, numRuns: 500 };

// Few distinct keys, so that paths often meet the data.
const key = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom("a", "b", "0", "__proto__", "constructor", "length") },
  fc.string({ unit: "binary", maxLength: 4 }),
);
const steps = fc.array(fc.oneof(key, key, fc.nat(3)), { minLength: 1, maxLength: 4 });
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.jsonValue({ maxDepth: 0 }),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(key, tie("json"), { maxKeys: 3 }),
  ),
}));
const objectText = fc.dictionary(key, json, { maxKeys: 3 }).map((data) => JSON.stringify(data));

test("get after set gives the value, and a set that fails changes nothing", () => {
  let written = 0;
  const property = fc.property(
    objectText,
    steps,
    json,
    fc.boolean(),
    (text, path, value, replaceScalars) => {
      const data = JSON.parse(text);
      if (set(data, path, value, { replaceScalars }).ok) {
        written++;
        expect(mustGet(data, path, asUnknown)).toBe(value);
        expect(has(JSON.parse(JSON.stringify(data)), path)).toBe(true);
      } else {
        expect(JSON.stringify(data)).toBe(text);
      }
      expect(Object.keys(Object.prototype)).toEqual([]);
    },
  );
  fc.assert(property, RUNS);
  expect(written).toBeGreaterThan(RUNS.numRuns / 3);
});

test("any path that starts with a key can be set in an empty object, and removed again", () => {
  const property = fc.property(key, steps, json, (first, rest, value) => {
    const path = [first, ...rest];
    expect(must(remove(must(set({}, path, value)), path))).toBe(value);
  });
  fc.assert(property, RUNS);
});

test("each leaf is found at its path, also as an error would write it", () => {
  const property = fc.property(json, (data) => {
    for (const { path, value } of flatten(data)) {
      expect(mustGet(data, path, asUnknown)).toBe(value);
      expect(mustGet({ $: data }, formatPath(path), asUnknown)).toBe(value);
    }
  });
  fc.assert(property, RUNS);
});

test("only the must forms throw, and they throw what their sibling returns", () => {
  const toolkit = dynamic as unknown as Record<string, (...args: unknown[]) => unknown>;
  const families = Object.keys(dynamic).flatMap((name) => /^mustGet(.*)Ptr$/.exec(name)?.[1] ?? []);
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    maxDepth: 2,
    key,
  });
  const anyPath = fc.oneof(
    steps,
    key,
    fc.constant(""),
    fc.string(),
    fc.array(fc.double(), { maxLength: 2 }),
  );

  const property = fc.property(anything, anyPath, (data, path) => {
    for (const family of families) {
      const args = family === "" ? [dynamic.asInt] : family === "StringRegex" ? [/a/] : [];
      for (const name of [family, `${family}Ptr`]) {
        const result = toolkit[`get${name}`](data, path, ...args) as dynamic.Result<unknown>;
        const mustForm = () => toolkit[`mustGet${name}`](data, path, ...args);
        if (result.ok) expect(mustForm()).toEqual(result.value);
        else expect(mustForm).toThrow(DecodeError);
        toolkit[`get${name}OrDefault`](data, path, ...args, 0);
      }
    }
    for (const name of [
      "has",
      "keys",
      "size",
      "kindOf",
      "find",
      "remove",
      "digMapping",
      "append",
      "set",
    ]) {
      toolkit[name](data, path, 1);
    }
    for (const name of [
      "flatten",
      "camelKeys",
      "snakeKeys",
      "dropEmpty",
      "dropRepeats",
      "oneOrMany",
    ]) {
      toolkit[name](data);
    }
    dynamic
      .chain(data)
      .at(...(typeof path === "string" ? [path] : path))
      .coerce()
      .int();
    dynamic.union({ a: asUnknown }, { tag: "a", payload: "b", ignoreKeyCase: true }).decode(data);
    dynamic.createDocument(data).stringify();
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
});
