import type { Definition, Field, Model, Type } from "../../model/model.ts";
import { firstFree, Scope } from "../common/scope.ts";
import { addFallbacks, type Fallback } from "../common/fallbacks.ts";
import type { TargetOptions } from "../common/target.ts";
import { isConversion, type Trait, traitOf } from "../common/traits.ts";

/** What is settled about a model before any schema is written for it. */
export interface Plan {
  readonly options: TargetOptions;
  /** The variant for a new tag is an ordinary one here, and the last of its union. */
  readonly model: Model;
  /** The names of the types. A constant may share one, so the schemas need no place here. */
  readonly scope: Scope;
  /** By the name of its union, and by its own. */
  readonly fallbacks: ReadonlyMap<string, Holder>;
  /** Whether the JSON has another type than the decoded value. */
  readonly converts: Trait;
}

export interface Holder extends Fallback {
  /** The key under which it holds the object as it came. */
  readonly original: string;
}

/** Where a schema is written. */
export interface Place extends Plan {
  /** The types that are in a cycle with this one. */
  readonly cycle: ReadonlySet<string>;
  /** Those of them that are declared later, or right here. */
  readonly ahead: ReadonlySet<string>;
  /** Whether the types of the cycle are written out, as TypeScript cannot infer them. */
  readonly isSpelledOut: boolean;
}

const ANY_OBJECT: Type = { kind: "map", values: { kind: "unknown", seen: "anything" } };

export function planFor(inferred: Model, options: TargetOptions): Plan {
  const scope = new Scope();
  for (const name of inferred.definitions.keys()) scope.add(name);
  const added =
    options.unknownVariants === "keep"
      ? addFallbacks(inferred, scope)
      : { model: inferred, fallbacks: [] };
  const definitions = new Map(added.model.definitions);
  const fallbacks = new Map<string, Holder>();
  for (const fallback of added.fallbacks) {
    const holder = joinUnion(definitions, fallback);
    fallbacks.set(holder.name, holder).set(holder.union, holder);
  }
  const model = { ...inferred, definitions };
  const converts = traitOf(model, {
    ofType: isConversion,
    ofDefinition: (name, definition) =>
      fallbacks.has(name) ||
      (definition.kind === "object" && definition.fields.some((one) => one.default !== undefined)),
  });
  return { options, model, scope, fallbacks, converts };
}

function joinUnion(definitions: Map<string, Definition>, fallback: Fallback): Holder {
  const { name, marker, tagKey } = fallback;
  const [object, union] = [definitions.get(name), definitions.get(fallback.union)];
  if (object?.kind !== "object" || union?.kind !== "union")
    throw new Error(`${name} is no fallback.`);

  const fields: Field[] = [...object.fields];
  let original = marker;
  if (tagKey !== undefined) {
    fields.push({ key: tagKey, type: { kind: "literal", values: [marker] }, optional: false });
    original = firstFree("original", (key) => fields.some((field) => field.key === key));
  }
  fields.push({ key: original, type: ANY_OBJECT, optional: false });
  definitions.set(name, { kind: "object", fields });
  if (union.by === "tag")
    definitions.set(fallback.union, {
      ...union,
      variants: [...union.variants, { name, tags: [marker] }],
    });
  if (union.by === "key")
    definitions.set(fallback.union, {
      ...union,
      variants: [...union.variants, { name, key: marker }],
    });
  return { ...fallback, original };
}

/** What an object does with an undeclared key. The variant for a new tag has it in the original. */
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
