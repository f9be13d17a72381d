import type { Json } from "../../model/json.ts";

/** A JSON Schema, by its keywords. `{}` accepts anything. */
export interface JsonSchema {
  readonly [keyword: string]: Json;
}

export function referenceTo(name: string): JsonSchema {
  return { $ref: `#/$defs/${encodeURIComponent(name)}` };
}
