// What is settled about a model before any Zod schema is written for it.
//
// Under `--unknown-variants keep`, each union gets a fallback variant for tags that no sample had.
// It decodes `{"type": "bird"}` to `{type: "$unknown", original: {type: "bird"}}`.
import type { Field, Model } from "../../model/model.ts";
import {
  type FallbackVariant,
  withFallbacks,
  withFallbacksAsVariants,
} from "../common/fallbacks.ts";
import type { Scope } from "../common/names.ts";
import type { TargetOptions } from "../common/target.ts";
import { type Trait, traitOf } from "../common/traits.ts";
import { isConversion } from "../common/types.ts";

export interface Plan {
  readonly options: TargetOptions;
  /** With each fallback as the last variant of its union. */
  readonly model: Model;
  /** The type names that are taken. TypeScript keeps the names of constants apart from those. */
  readonly scope: Scope;
  /** Each fallback, both under its own name and under that of its union. */
  readonly fallbacks: ReadonlyMap<string, FallbackVariant>;
  /** Says of a type whether decoding changes its value or anything inside it. */
  readonly converts: Trait;
}

/** The plan, and what is known at the point in the file where a schema is written. */
export interface Context extends Plan {
  /** The types that the one being written refers to, and that refer back to it. */
  readonly cycle: ReadonlySet<string>;
  /** Those of them whose constant is not yet declared, this type's own included. */
  readonly undeclared: ReadonlySet<string>;
  /** Whether those types are written as interfaces, since `z.infer` cannot infer them. */
  readonly hasWrittenTypes: boolean;
}

export function planFor(inferred: Model, options: TargetOptions): Plan {
  const open = withFallbacks(inferred, options);
  const model = withFallbacksAsVariants(open.model, open.fallbacks);
  const fallbacks = new Map<string, FallbackVariant>();
  for (const one of open.fallbacks) fallbacks.set(one.name, one).set(one.union, one);
  const converts = traitOf(model, {
    ofType: isConversion,
    ofDefinition: (name, definition) =>
      fallbacks.has(name) ||
      (definition.kind === "object" && definition.fields.some((one) => one.default !== undefined)),
  });
  return { options, model, scope: open.scope, fallbacks, converts };
}

/** What an object does with an undeclared key. A fallback drops it, since `original` has it. */
export function otherKeysOf(
  { options, fallbacks }: Plan,
  name: string,
): "keep" | "strip" | "reject" {
  if (fallbacks.has(name)) return "strip";
  return options.unknownKeys === "collect" ? "keep" : options.unknownKeys;
}

/**
 * Whether `{}` has a value under the key, as under `constructor`. Zod passes over `__proto__`
 * anyway.
 */
export function isInheritedKey(key: string): boolean {
  return key in Object.prototype && key !== "__proto__";
}

/** Zod neither checks nor copies a field `__proto__`, so its type must not promise one. */
export function isOptional({ key, optional }: Field): boolean {
  return optional || key === "__proto__";
}
