import { increment, remember } from "../../collections.ts";
import { formatKey } from "../../model/path.ts";
import { isDataKey } from "../maps/keys.ts";
import { isObject, type Observation, objectsWithin } from "../observation.ts";
import { suggestsMap } from "../vocabulary.ts";

/** Deep enough for a payload inside a wrapper, as in `data.object.amount`. */
const MAX_DEPTH = 3;

/** Something that an object has or lacks: a key, a child's key, the kind of a value. */
export interface Trait {
  readonly label: string;
  /** The object's own key under which the trait lies. */
  readonly topKey: string;
  readonly depth: number;
  /** The trait means something only for objects that have this one. */
  readonly condition: Trait | undefined;
  /** Conditions say nothing themselves: null and an empty array are no sign of a variant. */
  readonly role: "key" | "kind" | "condition";
}

/** Counts the objects that have each trait. */
export type Tally = (objects: readonly Observation[]) => ReadonlyMap<Trait, number>;

interface Branch {
  readonly present: Trait;
  readonly hasKind: Trait;
  readonly hasKeys: Trait;
  readonly kinds: Map<string, Trait>;
  /** None where the keys below are data. */
  readonly children: Map<string, Branch> | undefined;
}

/** Objects of one shape have the same traits, so each shape is looked into only once. */
export function createTally(): Tally {
  const branches = new Map<string, Branch>();
  const traitsByShape = new Map<number, Set<Trait>>();
  return (objects) => {
    const copies = new Map<Set<Trait>, number>();
    for (const object of objects) {
      const find = (): Set<Trait> => collect(object, branches, undefined, new Set());
      increment(copies, remember(traitsByShape, object.shapeHash, find));
    }
    const tally = new Map<Trait, number>();
    for (const [traits, amount] of copies)
      for (const trait of traits) increment(tally, trait, amount);
    return tally;
  };
}

function collect(
  object: Observation,
  branches: Map<string, Branch>,
  condition: Trait | undefined,
  traits: Set<Trait>,
): Set<Trait> {
  for (const [key, field] of object.fields) {
    if (condition !== undefined && !branches.has(key) && isDataKey(key)) continue;

    const branch = remember(branches, key, () => makeBranch(key, condition));
    const { present, hasKind, hasKeys, kinds, children } = branch;
    traits.add(present);

    const kind = nestedKind(field);
    if (kind === undefined) continue;
    const label = `${present.label}: ${kind}`;
    traits.add(hasKind);
    traits.add(
      remember(kinds, kind, () => ({ ...present, label, condition: hasKind, role: "kind" })),
    );

    if (children === undefined || !kind.startsWith("object")) continue;
    traits.add(hasKeys);
    for (const child of isObject(field) ? [field] : objectsWithin([field]))
      collect(child, children, hasKeys, traits);
  }
  return traits;
}

function makeBranch(key: string, condition: Trait | undefined): Branch {
  const depth = (condition?.depth ?? 0) + 1;
  const present: Trait = {
    label: (condition?.label ?? "") + formatKey(key),
    topKey: condition?.topKey ?? key,
    depth,
    condition,
    role: "key",
  };
  return {
    present,
    hasKind: { ...present, role: "condition" },
    hasKeys: { ...present, role: "condition" },
    kinds: new Map(),
    children: depth < MAX_DEPTH && !suggestsMap(key) ? new Map() : undefined,
  };
}

/** `number`, `number[][]`; nothing for null or an empty array, or for items of mixed kinds. */
export function nestedKind(observation: Observation): string | undefined {
  let brackets = "";
  let inner: Observation | undefined = observation;
  for (; inner?.kind === "array"; inner = inner.items[0]) {
    const kind: string | undefined = inner.items[0]?.kind;
    if (inner.items.some((item) => item.kind !== kind)) return undefined;
    brackets += "[]";
  }
  return inner === undefined || inner.kind === "null" ? undefined : inner.kind + brackets;
}
