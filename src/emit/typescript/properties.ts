import type { Model } from "../../model/model.ts";
import { isIdentifier } from "../../words/identifiers.ts";
import { camelCase } from "../../words/split.ts";
import type { FallbackVariant } from "../common/fallbacks.ts";

/** The name that a key of an object or union has in its decoded form. */
export type PropertyNames = (type: string, key: string) => string;

/**
 * A key takes its camelCase form, unless another key has or wants the same form. A union and its
 * variants are named together, so that they agree on the keys that they share.
 */
export function camelCaseProperties(
  model: Model,
  fallbacks: readonly FallbackVariant[],
): PropertyNames {
  const renames = new Map<string, ReadonlyMap<string, string>>();
  for (const family of familiesOf(model, fallbacks)) {
    const keys = [...family].flatMap((name) => {
      const definition = model.definitions.get(name);
      return definition?.kind === "object" ? definition.fields.map((field) => field.key) : [];
    });
    const properties = renameKeys(new Set(keys));
    for (const name of family) renames.set(name, properties);
  }
  return (type, key) => renames.get(type)?.get(key) ?? key;
}

function renameKeys(keys: ReadonlySet<string>): Map<string, string> {
  const wanted = [...keys].map((key) => [key, camelCase(key)] as const);
  const claims = new Map<string, number>();
  for (const [, property] of wanted) claims.set(property, (claims.get(property) ?? 0) + 1);
  const isFree = (property: string): boolean =>
    isIdentifier(property) &&
    claims.get(property) === 1 &&
    !keys.has(property) &&
    !(property in Object.prototype);
  return new Map(wanted.filter(([, property]) => isFree(property)));
}

/** Groups each union with its variants. Unions that share a variant are in one group. */
function familiesOf(model: Model, fallbacks: readonly FallbackVariant[]): Set<ReadonlySet<string>> {
  const families = new Map([...model.definitions.keys()].map((name) => [name, new Set([name])]));
  const tie = (names: readonly string[]): void => {
    const family = new Set(names.flatMap((name) => [...(families.get(name) ?? [])]));
    for (const name of family) families.set(name, family);
  };
  for (const [name, definition] of model.definitions) {
    if (definition.kind === "union") tie([name, ...definition.variants.map(({ name }) => name)]);
  }
  for (const { name, union } of fallbacks) tie([name, union]);
  return new Set(families.values());
}
