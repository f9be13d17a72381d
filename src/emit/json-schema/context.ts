import type { Json } from "../../model/json.ts";
import type { Model } from "../../model/model.ts";
import type { EmitOptions } from "../../options/options.ts";

/** A JSON Schema, by its keywords. `{}` accepts anything. */
export interface JsonSchema {
  readonly [keyword: string]: Json;
}

/** The options that change which JSON a decoder accepts. */
export type SchemaOptions = Pick<EmitOptions, "unknownKeys" | "unknownVariants" | "ignoreKeyCase">;

export interface SchemaContext extends SchemaOptions {
  readonly model: Model;
  /** The unions that also take a tag which no sample had. */
  readonly openUnions: ReadonlySet<string>;
}

export function referenceTo(name: string): JsonSchema {
  return { $ref: `#/$defs/${encodeURIComponent(name)}` };
}
