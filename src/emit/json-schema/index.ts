import type { Model } from "../../model/model.ts";
import { headerText } from "../header.ts";
import { withFallbacks } from "../common/fallbacks.ts";
import { definitionSchema } from "./definitions.ts";
import { referenceTo, type SchemaOptions } from "./context.ts";

/** The text of a JSON Schema (2020-12) that accepts the JSON of any root type. */
export function emitJsonSchema(
  model: Model,
  options: SchemaOptions,
  sources: readonly string[],
): string {
  const openUnions = new Set(withFallbacks(model, options).fallbacks.map(({ union }) => union));
  const context = { ...options, model, openUnions };
  const roots = model.roots.map(referenceTo);
  const definitions = [...model.definitions].map(
    ([name, definition]) => [name, definitionSchema(name, definition, context)] as const,
  );
  const schema = {
    $comment: headerText(sources),
    $schema: "https://json-schema.org/draft/2020-12/schema",
    ...(roots.length === 1 ? roots[0] : { anyOf: roots }),
    $defs: Object.fromEntries(definitions),
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}
