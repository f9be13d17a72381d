import { increment, remember } from "../../collections.ts";
import { formatKey } from "../../model/path.ts";
import { isDataKey } from "../maps/keys.ts";
import { isObject, type Observation, objectsWithin } from "../observation.ts";
import { readAsTag, suggestsMap } from "../vocabulary.ts";

/** Deep enough for a payload inside a wrapper, as in `data.object.amount`. */
const MAX_DEPTH = 3;

/** Something that an object has or lacks: a key, a child's key, the kind of a value. */
export interface Trait {
  readonly label: string;
  /** The object's own key under which the trait lies. */
  readonly topKey: string;
  readonly depth: number;
  /** Whether it says only that some item of a list has it. */
  readonly isInList: boolean;
  /** The trait means something only for objects that have this one. */
  readonly condition: Trait | undefined;
  /** `filled` is having something other than null. Conditions say nothing themselves. */
  readonly role: "key" | "kind" | "filled" | "condition";
}

/** Counts the objects that have each trait. */
export type Tally = (objects: readonly Observation[]) => ReadonlyMap<Trait, number>;

interface Branch {
  readonly present: Trait;
  readonly filled: Trait;
  readonly hasKind: Trait;
  readonly kinds: Map<string, Trait>;
  /** None where the keys below are data, or too deep. */
  readonly below: { readonly object: Level; readonly list: Level } | undefined;
}

/** The keys of the objects at one path. */
interface Level {
  /** Having an object there; none at the top. */
  readonly condition: Trait | undefined;
  readonly branches: Map<string, Branch>;
}

/** Objects of one shape have the same traits, so each shape is looked into only once. */
export function createTally(): Tally {
  const top: Level = { condition: undefined, branches: new Map() };
  const traitsByShape = new Map<number, Set<Trait>>();
  return (objects) => {
    const copies = new Map<Set<Trait>, number>();
    for (const object of objects) {
      const find = (): Set<Trait> => collect(object, top, new Set());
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
  { condition, branches }: Level,
  traits: Set<Trait>,
): Set<Trait> {
  for (const [key, field] of object.fields) {
    if (condition !== undefined && !branches.has(key) && isDataKey(key)) continue;

    const branch = remember(branches, key, () => makeBranch(key, condition));
    const { present, filled, hasKind, kinds, below } = branch;

    traits.add(present);
    if (condition === undefined && field.kind !== "null") traits.add(filled);

    const kind = nestedKind(field);
    if (kind === undefined) continue;

    traits.add(hasKind);
    traits.add(
      remember(kinds, kind, () => ({
        ...present,
        label: `${present.label}: ${kind}`,
        condition: hasKind,
        role: "kind",
      })),
    );

    const level = isObject(field) ? below?.object : below?.list;
    if (level?.condition === undefined || !kind.startsWith("object")) continue;
    const children = objectsWithin([field]);
    if (!isObject(field) && children.some((child) => isTaggedLike(child, object))) continue;
    traits.add(level.condition);
    for (const child of children) collect(child, level, traits);
  }
  return traits;
}

/** Which nodes a node of a tree happens to hold says nothing about its own shape. */
function isTaggedLike(child: Observation, parent: Observation): boolean {
  return [...child.fields].some(
    ([key, { kind }]) => kind === "string" && parent.fields.has(key) && readAsTag(key) === "tag",
  );
}

function makeBranch(key: string, condition: Trait | undefined): Branch {
  const depth = (condition?.depth ?? 0) + 1;
  const present: Trait = {
    label: (condition?.label ?? "") + formatKey(key),
    topKey: condition?.topKey ?? key,
    depth,
    isInList: condition?.isInList ?? false,
    condition,
    role: "key",
  };
  const level = (isInList: boolean): Level => ({
    condition: { ...present, isInList, role: "condition" },
    branches: new Map(),
  });
  const goesOn = depth < MAX_DEPTH && !suggestsMap(key);
  return {
    present,
    filled: { ...present, condition: present, role: "filled" },
    hasKind: { ...present, role: "condition" },

    kinds: new Map(),
    below: goesOn ? { object: level(present.isInList), list: level(true) } : undefined,
  };
}

/** `number`, `number[][]`; nothing for null or an empty array, or for items of mixed kinds. */
function nestedKind(observation: Observation): string | undefined {
  let brackets = "";
  let inner: Observation | undefined = observation;
  for (; inner?.kind === "array"; inner = inner.items[0]) {
    const kind: string | undefined = inner.items[0]?.kind;
    if (inner.items.some((item) => item.kind !== kind)) return undefined;
    brackets += "[]";
  }
  return inner === undefined || inner.kind === "null" ? undefined : inner.kind + brackets;
}
