import type { Forecasts } from "../api.ts";
import type { Decision } from "../infer/evidence.ts";
import type { Inference } from "../infer/infer.ts";
import { namesIn, referencesOf } from "../model/graph.ts";
import type { Definition } from "../model/model.ts";
import { describeDefinition, describeType } from "../model/describe.ts";

export type { Decision };

/** Every type with the evidence behind it, as plain data. */
export interface Explanation {
  readonly roots: readonly string[];
  readonly forecast: Forecasts;
  readonly types: readonly TypeExplanation[];
}

export interface TypeExplanation {
  readonly name: string;
  readonly kind: Definition["kind"];
  /** The definition as text. For an object, the type of the values under its other keys, if any. */
  readonly type?: string;
  /** How many values in the samples have the type. */
  readonly seen: number;
  readonly paths: readonly string[];
  readonly decisions: readonly Decision[];
  readonly fields: readonly FieldExplanation[];
  /** The named types in `type`. */
  readonly uses: readonly string[];
}

export interface FieldExplanation {
  readonly key: string;
  readonly type: string;
  readonly optional: boolean;
  /** How many of the `seen` objects have this key. */
  readonly present: number;
  readonly decisions: readonly Decision[];
  readonly uses: readonly string[];
}

export function explain({ model, evidence }: Inference, forecast: Forecasts): Explanation {
  const types = [...model.definitions].map(([name, definition]): TypeExplanation => {
    const { seen, paths, decisions, fields } = evidence(name);
    const isObject = definition.kind === "object";
    const type = describeDefinition(definition);
    return {
      name,
      kind: definition.kind,
      ...(type !== undefined && { type }),
      seen,
      paths,
      decisions,
      fields: (isObject ? definition.fields : []).map((field) => ({
        key: field.key,
        type: describeType(field.type),
        optional: field.optional,
        present: fields.get(field.key)?.present ?? 0,
        decisions: fields.get(field.key)?.decisions ?? [],
        uses: namesIn(field.type),
      })),
      uses: referencesOf(isObject ? { ...definition, fields: [] } : definition),
    };
  });
  return { roots: model.roots, forecast, types };
}
