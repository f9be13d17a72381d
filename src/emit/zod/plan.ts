import type { Field, Model } from "../../model/model.ts";
import { type Fallback, withFallbacks, withFallbacksAsVariants } from "../common/fallbacks.ts";
import type { Scope } from "../common/names.ts";
import type { TargetOptions } from "../common/target.ts";
import { type Trait, traitOf } from "../common/traits.ts";
import { isConversion } from "../common/types.ts";

/** What is settled about a model before any schema is written for it. */
export interface Plan {
  readonly options: TargetOptions;
  /** The variant for a new tag is an ordinary one here, and the last of its union. */
  readonly model: Model;
  /** The names of the types. A constant may share one, so the schemas need no place here. */
  readonly scope: Scope;
  /** Each variant for a new tag, under both the name of its union and its own. */
  readonly fallbacks: ReadonlyMap<string, Fallback>;
  /** Whether the JSON has another type than the decoded value. */
  readonly converts: Trait;
}

/** The plan, and what is known at the point in the file where a schema is written. */
export interface Context extends Plan {
  /** The types that are in a cycle with this one. */
  readonly cycle: ReadonlySet<string>;
  /** Those of them whose constant is not yet declared, this type's own included. */
  readonly undeclared: ReadonlySet<string>;
  /** Whether the types of the cycle are written out, as TypeScript cannot infer them. */
  readonly hasWrittenTypes: boolean;
}

export function planFor(inferred: Model, options: TargetOptions): Plan {
  const open = withFallbacks(inferred, options);
  const model = withFallbacksAsVariants(open.model, open.fallbacks);
  const fallbacks = new Map<string, Fallback>();
  for (const one of open.fallbacks) fallbacks.set(one.name, one).set(one.union, one);
  const converts = traitOf(model, {
    ofType: isConversion,
    ofDefinition: (name, definition) =>
      fallbacks.has(name) ||
      (definition.kind === "object" && definition.fields.some((one) => one.default !== undefined)),
  });
  return { options, model, scope: open.scope, fallbacks, converts };
}

/** What an object does with an undeclared key. The variant for a new tag keeps it in `original` only. */
export function otherKeysOf(
  { options, fallbacks }: Plan,
  name: string,
): "keep" | "strip" | "reject" {
  if (fallbacks.has(name)) return "strip";
  return options.unknownKeys === "collect" ? "keep" : options.unknownKeys;
}

/** Whether `{}` has a value under the key, as it has under `constructor`. */
export function isInheritedKey(key: string): boolean {
  return key in Object.prototype && key !== "__proto__";
}

/** Zod neither checks nor copies a field `__proto__`, so its type must not promise one. */
export function isOptional({ key, optional }: Field): boolean {
  return optional || key === "__proto__";
}
