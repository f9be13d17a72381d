/**
 * Turns parsed YAML into JSON, and converts each anchor once. The `yaml` package's own conversion
 * repeats the work for each `<<` key, and its limit on the number of aliases refuses real files
 * without bounding the size of the result.
 */
import { isAlias, isMap, isPair, isScalar, type Pair, type ParsedNode } from "yaml";
import { isJsonArray, isJsonObject, type Json, integerValue, setOwn } from "../../model/json.ts";
import { MAX_DEPTH, TextFault, TOO_DEEP } from "../../json/fault.ts";
import { formatCount } from "../../numbers.ts";
import { MAX_YAML_ALIAS_VALUES } from "../limits.ts";

type YamlPair = Pair<ParsedNode | null, ParsedNode | null>;

interface Anchor {
  readonly value: Json;
  /** How many values it holds, and in how many levels, with its own aliases expanded. */
  readonly values: number;
  readonly levels: number;
}

interface Conversion {
  /** An anchor is `undefined` while its own node is being converted. */
  readonly anchors: Map<string, Anchor | undefined>;
  values: number;
  aliasValues: number;
  deepest: number;
}

/** Throws a `TextFault` whose offset is an index into the parsed text. */
export function yamlToJson(root: ParsedNode): Json {
  return convert({ anchors: new Map(), values: 0, aliasValues: 0, deepest: 0 }, root, 0);
}

function convert(conversion: Conversion, node: ParsedNode | null, depth: number): Json {
  if (node === null) return null;
  if (isAlias(node)) return expand(conversion, node.source, node.range[0], depth);
  if (node.anchor === undefined) return convertContent(conversion, node, depth);

  const { anchors, values, deepest } = conversion;
  anchors.set(node.anchor, undefined);
  conversion.deepest = depth;
  const value = convertContent(conversion, node, depth);
  const levels = conversion.deepest - depth;
  anchors.set(node.anchor, { value, values: conversion.values - values, levels });
  conversion.deepest = Math.max(deepest, conversion.deepest);
  return value;
}

function expand(conversion: Conversion, name: string, offset: number, depth: number): Json {
  const anchor = conversion.anchors.get(name);
  if (anchor === undefined) {
    const cause = conversion.anchors.has(name)
      ? "the alias is inside its own anchor, and JSON cannot hold a cycle"
      : "invalid YAML: no anchor above has the name of this alias";
    throw new TextFault(offset, cause);
  }
  reach(conversion, depth + anchor.levels, offset);
  conversion.values += anchor.values;
  conversion.aliasValues += anchor.values;
  if (conversion.aliasValues > MAX_YAML_ALIAS_VALUES) {
    const limit = formatCount(MAX_YAML_ALIAS_VALUES);
    throw new TextFault(
      offset,
      `the aliases expand to more than ${limit} values, which is the limit`,
    );
  }
  return anchor.value;
}

function reach(conversion: Conversion, depth: number, offset: number): void {
  if (depth > MAX_DEPTH) throw new TextFault(offset, TOO_DEEP);
  conversion.deepest = Math.max(conversion.deepest, depth);
}

function convertContent(conversion: Conversion, node: ParsedNode, depth: number): Json {
  conversion.values++;
  if (isScalar(node)) return scalarValue(node.value, node.source);
  reach(conversion, depth + 1, node.range[0]);
  if (isMap(node)) return convertPairs(conversion, node.items, depth + 1);
  const items: readonly (ParsedNode | YamlPair)[] = "items" in node ? node.items : [];
  return items.map((item) =>
    isPair<ParsedNode | null, ParsedNode | null>(item)
      ? convertPairs(conversion, [item], depth + 2)
      : convert(conversion, item, depth + 1),
  );
}

/** A value that JSON lacks, such as a timestamp or binary data, stays the text that it was. */
function scalarValue(value: unknown, source: string): Json {
  if (typeof value === "bigint") return integerValue(value);
  if (typeof value === "string" || typeof value === "number") return value;
  return typeof value === "boolean" || value === null ? value : source;
}

function convertPairs(conversion: Conversion, pairs: readonly YamlPair[], depth: number): Json {
  const object: Record<string, Json> = {};
  for (const pair of pairs) {
    const key = convert(conversion, pair.key, depth);
    if (typeof key === "object" && key !== null) {
      const cause = "a key is a list or a mapping, which JSON cannot hold";
      throw new TextFault(pair.key?.range[0] ?? 0, cause);
    }
    const value = convert(conversion, pair.value, depth);
    const merged = isJsonArray(value) ? value : [value];
    const isMerge = key === "<<" && isScalar(pair.key) && pair.key.type === "PLAIN";
    if (!isMerge || !merged.every(isJsonObject)) setOwn(object, String(key), value);
    else {
      for (const [name, member] of merged.flatMap((base) => Object.entries(base))) {
        if (!Object.hasOwn(object, name)) setOwn(object, name, member);
      }
    }
  }
  return object;
}
