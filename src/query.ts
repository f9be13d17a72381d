// The entry point `shapewright/query`: JSONPath queries on any data, for use at run time.
import {
  JSONPathError,
  type JSONPathNode,
  type JSONPathQuery,
  JSONPathRecursionLimitError,
  type JSONValue,
} from "json-p3";
import type { Decoder } from "../templates/dynamic/decoder.ts";
import { MAX_NESTING, tooDeep } from "../templates/dynamic/depth.ts";
import { convertAll, failure, under } from "../templates/dynamic/faults.ts";
import type { Result } from "../templates/runtime/result.ts";
import { Environment } from "./jsonpath/environment.ts";

const environment = /* @__PURE__ */ new Environment(MAX_NESTING);

/** The values that an RFC 9535 JSONPath selects, in order. No match is an empty list. */
export function query(data: unknown, jsonPath: string): Result<unknown[]>;
/** The same, with each match decoded. A fault carries the path of its match. */
export function query<T>(data: unknown, jsonPath: string, decoder: Decoder<T>): Result<T[]>;
export function query(
  data: unknown,
  jsonPath: string,
  decoder: Decoder<unknown> = (value) => ({ ok: true, value }),
): Result<unknown[]> {
  const compiled = compile(jsonPath);
  if (!compiled.ok) return compiled;
  const matches = select(compiled.value, data);
  if (!matches.ok) return matches;
  return convertAll(matches.value, ({ location, value }) => under(location, decoder(value)));
}

function compile(jsonPath: string): Result<JSONPathQuery> {
  try {
    return { ok: true, value: environment.compile(jsonPath) };
  } catch (error) {
    const reason = error instanceof JSONPathError ? ` (${error.message})` : "";
    return failure("invalid_type", [], "a JSONPath expression", `a malformed one${reason}`);
  }
}

function select(compiled: JSONPathQuery, data: unknown): Result<JSONPathNode[]> {
  try {
    return { ok: true, value: [...compiled.lazyQuery(data as JSONValue)] };
  } catch (error) {
    // Comparing two cyclic values in a filter overflows the stack before any limit applies.
    if (error instanceof JSONPathRecursionLimitError || error instanceof RangeError) {
      return tooDeep([]);
    }
    throw error;
  }
}
