import { innerTypes, partsOf, referencesOf } from "../../model/graph.ts";
import type { Definition, Model, Type } from "../../model/model.ts";

/**
 * A property that a type has if any type inside it does, named or not. For example, `Order` needs
 * converting if it has a list of `Line`, and `Line` has a `Date`.
 */
export type Trait = (type: Type) => boolean;

interface TraitRule {
  /** Whether a type or a definition has the trait by itself. */
  readonly ofType?: (type: Type) => boolean;
  readonly ofDefinition?: (name: string, definition: Definition) => boolean;
  /** Whether a type does not get the trait from those inside it. */
  readonly stopsAt?: (type: Type) => boolean;
}

export function traitOf(model: Model, rule: TraitRule): Trait {
  const names = new Set<string>();
  const trait: Trait = (type) =>
    type.kind === "ref"
      ? names.has(type.name)
      : (rule.ofType?.(type) ?? false) || (!rule.stopsAt?.(type) && innerTypes(type).some(trait));

  const users = usersOf(model);
  const pending = [...model.definitions];
  for (const [name, definition] of pending) {
    if (names.has(name)) continue;
    if (!rule.ofDefinition?.(name, definition) && !partsOf(definition).some(trait)) continue;
    names.add(name);
    for (const user of users.get(name) ?? []) pending.push(user);
  }
  return trait;
}

/** Holds of the types whose values can nest without end: those that reach a cycle. */
export function recursionTrait(model: Model): Trait {
  const users = usersOf(model);
  const open = new Map(
    [...model.definitions].map(([name, definition]) => [name, new Set(referencesOf(definition))]),
  );
  const finite = new Set([...open].filter(([, uses]) => uses.size === 0).map(([name]) => name));
  for (const name of finite) {
    for (const [user] of users.get(name) ?? []) {
      const uses = open.get(user);
      uses?.delete(name);
      if (uses?.size === 0) finite.add(user);
    }
  }
  return traitOf(model, { ofDefinition: (name) => !finite.has(name) });
}

function usersOf(model: Model): Map<string, [string, Definition][]> {
  const users = new Map<string, [string, Definition][]>();
  for (const name of model.definitions.keys()) users.set(name, []);
  for (const entry of model.definitions) {
    for (const used of new Set(referencesOf(entry[1]))) users.get(used)?.push(entry);
  }
  return users;
}
