// Draws the types as a tree, from the places that the user asked about: types, or single fields. A
// type is opened (shown with its fields) where it is first met, and only named after that.
import { groupBy, listSome, sum } from "../collections.ts";
import { formatRelativePath } from "../model/path.ts";
import { decisionLines } from "./decisions.ts";
import type { Place } from "./places.ts";
import type { FieldExplanation, TypeExplanation } from "./report.ts";
import type { Line } from "./wrap.ts";

const MAX_OWNERS = 2;

export interface Limits {
  /** How many types deep the tree goes. At 0, only the places themselves are named. */
  readonly depth: number;
  /** How many branches stand side by side. One more is shown in place of "and 1 more". */
  readonly branches: number;
  /** How many members of a union or an enum its heading names. */
  readonly members: number;
}

export interface Forest {
  readonly lines: readonly Line[];
  /** The types that the tree names, but has no depth left for. */
  readonly closed: readonly string[];
  /** The closed types, and the types that only they lead to. */
  readonly unopened: readonly TypeExplanation[];
  /** Whether it leaves nothing out. */
  readonly isWhole: boolean;
}

interface Branch {
  readonly label: string;
  readonly notes: readonly Line[];
  readonly children: readonly Branch[];
}

/** The trees that start at the places. Only a type that is in `types` can be opened. */
export function forestOf(
  types: readonly TypeExplanation[],
  places: readonly Place[],
  limits: Limits,
): Forest {
  const byName = new Map(types.map((type) => [type.name, type]));
  const unopened = new Map(byName);
  let isCut = false;
  const reserve = (names: readonly string[]): TypeExplanation[] =>
    names.flatMap((name) => (unopened.delete(name) ? (byName.get(name) ?? []) : []));
  const named = new Set<string>();
  const reserveBelow = (names: readonly string[], depth: number): TypeExplanation[] => {
    for (const name of names) named.add(name);
    return depth > 0 ? reserve(names) : [];
  };
  const capped = (branches: readonly Branch[]): readonly Branch[] => {
    const rest = branches.length - limits.branches;
    if (rest <= 1) return branches;
    isCut = true;
    return [
      ...branches.slice(0, limits.branches),
      { label: `and ${rest} more`, notes: [], children: [] },
    ];
  };

  // The types of a level are all reserved before any is opened, so that a variant appears under its
  // union, and not inside an earlier variant.
  const open = (type: TypeExplanation, depth: number): Branch => {
    const isTop = depth === limits.depth;
    const label = heading(type, isTop && type.kind === "enum" ? Infinity : limits.members);
    isCut ||= depth === 0 || label !== heading(type, Infinity);
    if (depth === 0) return { label, notes: [], children: [] };
    const openAll = (held: readonly TypeExplanation[] = []): Branch[] =>
      held.map((each) => open(each, depth - 1));
    // A union at the top gets a line for each variant, even where the depth has no room for them.
    const used = reserveBelow(type.uses, isTop && type.kind === "union" ? depth : depth - 1);
    const inFields = type.fields.map((field) => reserveBelow(field.uses, depth - 1));
    const fields = type.fields.map((field, at) =>
      fieldBranch(field, `${field.present} of ${type.seen}`, openAll(inFields[at])),
    );
    return {
      label,
      notes: type.decisions.flatMap((decision) => decisionLines(decision, type.paths)),
      children: capped([...fields, ...openAll(used)]),
    };
  };

  const starts = reserve(places.flatMap(({ owner, key }) => (key === undefined ? owner : [])));
  const fields = fieldsAt(places, byName).map(({ field, count }) =>
    fieldBranch(
      field,
      count,
      reserveBelow(field.uses, limits.depth).map((type) => open(type, limits.depth)),
    ),
  );
  const trees = capped([...starts.map((type) => open(type, limits.depth)), ...fields]);
  const closed = [...named].filter((name) => unopened.has(name));
  return {
    lines: trees.flatMap((tree) => draw(tree, "", "")),
    closed,
    unopened: [...unopened.values()],
    isWhole: !isCut && closed.length === 0,
  };
}

/** A field that is the same in several variants is shown once. */
function fieldsAt(
  places: readonly Place[],
  types: ReadonlyMap<string, TypeExplanation>,
): { field: FieldExplanation; count: string }[] {
  const found = [...groupBy(places, ({ owner }) => owner)].flatMap(([name, own]) => {
    const { seen = 0, fields = [] } = types.get(name) ?? {};
    return fields
      .filter((field) => own.some(({ key }) => key === field.key))
      .map((field) => ({ name, seen, field }));
  });
  return [...groupBy(found, ({ field }) => signature(field)).values()].flatMap((same) => {
    const present = sum(same, ({ field }) => field.present);
    const owners = listSome(
      same.map(({ name }) => name),
      MAX_OWNERS,
    );
    const count = `${present} of ${sum(same, ({ seen }) => seen)}, in ${owners}`;
    return same.slice(0, 1).map(({ field }) => ({ field, count }));
  });
}

function heading({ name, kind, type, seen }: TypeExplanation, most: number): string {
  const members = type?.split(" | ") ?? [];
  const isLong = (kind === "union" || kind === "enum") && members.length > most + 1;
  const shown = isLong
    ? `${members.slice(0, most).join(" | ")} and ${members.length - most} more`
    : type;
  const meaning =
    shown === undefined
      ? ""
      : kind === "object"
        ? `, with ${shown} under other keys`
        : ` = ${shown}`;
  return `${name}${meaning}  (seen ${seen === 1 ? "once" : `${seen} times`})`;
}

function signature({ key, optional, type }: FieldExplanation): string {
  return `${formatRelativePath([key])}${optional ? "?" : ""}: ${type}`;
}

function fieldBranch(field: FieldExplanation, count: string, children: readonly Branch[]): Branch {
  return {
    label: `${signature(field)}  (${count})`,
    notes: field.decisions.flatMap((decision) => decisionLines(decision, [])),
    children,
  };
}

function draw({ label, notes, children }: Branch, lead: string, indent: string): Line[] {
  const bar = indent + (children.length > 0 ? "│  " : "   ");
  return [
    { lead, hang: `${bar}  `, text: label },
    ...notes.map((note) => ({ ...note, lead: bar + note.lead, hang: bar + note.hang })),
    ...children.flatMap((child, index) =>
      index === children.length - 1
        ? draw(child, `${indent}└─ `, `${indent}   `)
        : draw(child, `${indent}├─ `, `${indent}│  `),
    ),
  ];
}
