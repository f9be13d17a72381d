import { ShapewrightError } from "../errors.ts";
import { integerValue, type Json, setOwn } from "../model/json.ts";
import { formatPath } from "../model/path.ts";
import { jsonBytes } from "./size.ts";
import { MAX_DEPTH, TOO_DEEP } from "../json/fault.ts";
import type { SampleSet } from "./sample-set.ts";

/** The samples that a program passes in, each as `JSON.stringify` would write it. */
export function sampleSetFromValues(name: string, values: readonly unknown[]): SampleSet {
  if (!Array.isArray(values) || values.length === 0) {
    throw new ShapewrightError(`${name}: expected an array of one or more samples.`);
  }
  const samples = Array.from(values, (given, index) => {
    const source = `${name}[${index}]`;
    const value = toJson(given, source);
    return { value, origin: { source }, bytes: jsonBytes(value) };
  });
  return {
    name,
    nameIsGiven: true,
    sources: [],
    async *read() {
      yield samples;
    },
  };
}

/** Follows `JSON.stringify`, but keeps big integers, and NaN and Infinity stay numbers. */
export function toJson(root: unknown, label: string): Json {
  const path: (string | number)[] = [];
  const ancestors = new Set<object>();

  function fail(cause: string): never {
    throw new ShapewrightError(`${label}: ${formatPath(path)} ${cause}.`);
  }

  function convertMember(value: unknown, step: string | number): Json | undefined {
    path.push(step);
    const converted = convert(value, String(step));
    path.pop();
    return converted;
  }

  function convertContainer(container: object): Json {
    if (Array.isArray(container)) {
      return Array.from(container, (item, index) => convertMember(item, index) ?? null);
    }
    const object: Record<string, Json> = {};
    for (const [key, member] of Object.entries(container)) {
      const converted = convertMember(member, key);
      if (converted !== undefined) setOwn(object, key, converted);
    }
    return object;
  }

  function convert(given: unknown, key: string): Json | undefined {
    const value = unwrap(given, key);
    if (typeof value === "bigint") return integerValue(value);
    if (typeof value === "string" || typeof value === "number") return value;
    if (typeof value === "boolean" || value === null) return value;
    if (typeof value !== "object") return undefined;

    // `JSON.stringify` would write these as {}, and the types would be wrong in silence.
    if (value instanceof Promise) fail("is a Promise. Await it first");
    if (value instanceof Map) fail("is a Map, which JSON cannot hold. Use Object.fromEntries");
    if (value instanceof Set) fail("is a Set, which JSON cannot hold. Use Array.from");
    if (ancestors.has(value)) fail("contains itself, and JSON cannot hold a cycle");
    if (ancestors.size >= MAX_DEPTH) throw new ShapewrightError(`${label}: ${TOO_DEEP}.`);

    ancestors.add(value);
    const converted = convertContainer(value);
    ancestors.delete(value);
    return converted;
  }

  const converted = convert(root, "");
  return converted === undefined ? fail(`is ${typeof root}, which JSON cannot hold`) : converted;
}

function unwrap(value: unknown, key: string): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === "function") return Reflect.apply(toJSON, value, [key]);
  const isBoxed = value instanceof String || value instanceof Number || value instanceof Boolean;
  return isBoxed ? value.valueOf() : value;
}
