// What has changed between two models, in the terms of the payload.
import { compareText, groupBy, listSome } from "../collections.ts";
import type { TypeChange } from "../model/change.ts";
import { describeType } from "../model/describe.ts";
import { definitionOf, membersOf, objectNamesOf } from "../model/graph.ts";
import type {
  EnumDefinition,
  Literal,
  Model,
  ObjectDefinition,
  Type,
  UnionDefinition,
} from "../model/model.ts";
import { selectorOf, variantsBySelector } from "../model/variants.ts";
import { formatStep } from "../model/path.ts";
import { overlap, pairRoots, plainMembers, selectAlike, variantsLike } from "./counterparts.ts";
import { typeJson } from "./write.ts";

const MAX_LISTED = 5;

interface Finding extends Pick<TypeChange, "kind" | "breaking"> {
  /** The named type, and the steps from it. */
  readonly owner: string;
  readonly steps: string;
  readonly text: string;
}

type Place = Pick<Finding, "owner" | "steps">;

interface Comparison {
  readonly before: Model;
  readonly after: Model;
  readonly findings: Finding[];
  /** The pairs of names that are compared already, or wait for it. */
  readonly pairs: Set<string>;
  readonly pending: (() => void)[];
}

/** The changes to the payloads' types, the breaking ones first. */
export function changesBetween(before: Model, after: Model): TypeChange[] {
  const comparison: Comparison = { before, after, findings: [], pairs: new Set(), pending: [] };
  for (const { was, is } of pairRoots(before, after)) {
    const place = { owner: is, steps: "" };
    if (was === undefined) note(comparison, place, "added", "is a new root type");
    else compare(comparison, { kind: "ref", name: was }, { kind: "ref", name: is }, place);
  }
  for (const step of comparison.pending) step();
  return inOrder(
    onceForEachUnion(comparison.findings, after).map(({ owner, steps, kind, text, breaking }) =>
      changeAt(owner + steps, kind, text, breaking),
    ),
  );
}

export function changeAt(
  path: string,
  kind: TypeChange["kind"],
  text: string,
  breaking: boolean,
): TypeChange {
  return { path, kind, message: `\`${path}\` ${text}`, breaking };
}

export function inOrder(changes: readonly TypeChange[]): TypeChange[] {
  return [...new Map(changes.map((change) => [change.message, change])).values()].sort(
    (a, b) => Number(b.breaking) - Number(a.breaking) || compareText(a.message, b.message),
  );
}

function note(
  { findings }: Comparison,
  place: Place,
  kind: Finding["kind"],
  text: string,
  breaking = false,
): void {
  findings.push({ ...place, kind, text, breaking });
}

function into({ owner, steps }: Place, step: string): Place {
  return { owner, steps: steps + step };
}

function compare(comparison: Comparison, was: Type, is: Type, place: Place): void {
  const { before, after } = comparison;
  const [olds, news] = [plainMembers(before, was), plainMembers(after, is)];
  const isUnknown = (types: readonly Type[]): boolean => types[0]?.kind === "unknown";
  if (isUnknown(olds) || isUnknown(news)) {
    if (isUnknown(olds) !== isUnknown(news))
      note(comparison, place, "type", isNow(was, is), isUnknown(news));
    return;
  }
  const lost = olds.filter((old) => !news.some((one) => overlap(before, old, after, one)));
  const gained = news.filter((one) => !olds.some((old) => overlap(before, old, after, one)));
  if ([...lost, ...gained].some(({ kind }) => kind !== "null")) {
    note(comparison, place, "type", isNow(was, is), gained.length > 0);
  } else if (gained.length > 0) note(comparison, place, "null", "can now be null", true);
  else if (lost.length > 0) note(comparison, place, "null", "can no longer be null");

  if (!isFirstMeeting(comparison, was, is)) return;
  for (const one of news) {
    const old = olds.find((other) => overlap(before, other, after, one));
    if (old !== undefined) compareMembers(comparison, old, one, place);
  }
}

/** Stops the recursion where an alias holds itself. `compareMembers` does so for other names. */
function isFirstMeeting({ before, after, pairs }: Comparison, was: Type, is: Type): boolean {
  const hasAlias = (model: Model, type: Type): boolean =>
    membersOf(type).some(
      (member) => member.kind === "ref" && definitionOf(model, member.name).kind === "alias",
    );
  if (!hasAlias(before, was) && !hasAlias(after, is)) return true;
  return pairs.size < pairs.add(JSON.stringify(["alias", was, is])).size;
}

function isNow(was: Type, is: Type): string {
  return `is now \`${describeType(is)}\`, and was \`${describeType(was)}\``;
}

/** Compares an old and a new type that take the same JSON kind. */
function compareMembers(comparison: Comparison, was: Type, is: Type, place: Place): void {
  const { before, after, pairs, pending } = comparison;
  if (was.kind === "ref" && is.kind === "ref") {
    const isParted =
      was.name !== is.name &&
      [was, is].every(({ name }) => after.definitions.get(name)?.kind === "object");
    if (isParted && place.steps !== "") note(comparison, place, "renamed", isNow(was, is), true);
    const own = was.name === is.name ? { owner: is.name, steps: "" } : place;
    if (pairs.size < pairs.add(`${was.name} ${is.name}`).size)
      pending.push(() => compareNamed(comparison, was.name, is.name, own));
  } else if (was.kind === "array" && is.kind === "array") {
    compare(comparison, was.items, is.items, into(place, "[*]"));
  } else if (was.kind === "map" && is.kind === "map") {
    compare(comparison, was.values, is.values, into(place, ".*"));
  } else if (was.kind === "json-string" && is.kind === "json-string") {
    compare(comparison, was.content, is.content, place);
  } else if (was.kind === "tuple" && is.kind === "tuple" && was.items.length === is.items.length) {
    is.items.forEach((item, at) =>
      compare(comparison, was.items[at] ?? item, item, into(place, formatStep(at))),
    );
  } else if (JSON.stringify(typeJson(was)) !== JSON.stringify(typeJson(is))) {
    const isText = (model: Model, type: Type): boolean => {
      const definition = type.kind === "ref" ? definitionOf(model, type.name) : undefined;
      return type.kind === "string" || (definition?.kind === "enum" && definition.open);
    };
    const isEmpty =
      (was.kind === "map" && was.values.kind === "unknown") ||
      (was.kind === "array" && was.items.kind === "unknown");
    const isHarmless =
      isEmpty ||
      (isText(before, was) && isText(after, is)) ||
      (was.kind === "array" && is.kind === "tuple");
    const isLayout = [was, is].some(
      ({ kind }) => kind === "map" || kind === "tuple" || kind === "array",
    );
    note(comparison, place, isLayout ? "layout" : "type", isNow(was, is), !isHarmless);
  }
}

function compareNamed(
  comparison: Comparison,
  oldName: string,
  newName: string,
  place: Place,
): void {
  const [was, is] = [
    definitionOf(comparison.before, oldName),
    definitionOf(comparison.after, newName),
  ];
  if (was.kind === "object" && is.kind === "object")
    return compareFields(comparison, was, is, place);
  if (was.kind === "enum" && is.kind === "enum") return compareEnums(comparison, was, is, place);
  if (was.kind === "union" && is.kind === "union" && selectAlike(was, is)) {
    return compareVariants(comparison, was, is, place);
  }
  if (is.kind !== "union") return note(comparison, place, "layout", "is no longer a union", true);
  const selector = selectorOf(is);
  const text = `is now a union${typeof selector === "string" ? ` on \`${selector}\`` : ""}`;
  note(
    comparison,
    place,
    "layout",
    `${text} of ${listSome(
      is.variants.map(({ name }) => name),
      MAX_LISTED,
    )}`,
    true,
  );
  for (const name of variantsLike(was, is) ?? []) {
    compareMembers(comparison, { kind: "ref", name: oldName }, { kind: "ref", name }, place);
  }
}

function compareFields(
  comparison: Comparison,
  was: ObjectDefinition,
  is: ObjectDefinition,
  place: Place,
): void {
  const olds = new Map(was.fields.map((field) => [field.key, field]));
  for (const { key, type, optional } of is.fields) {
    const [old, at] = [olds.get(key), into(place, formatStep(key))];
    olds.delete(key);
    if (old === undefined) {
      note(comparison, at, "added", `is a new ${optional ? "optional" : "required"} field`);
      continue;
    }
    if (optional !== old.optional)
      note(
        comparison,
        at,
        "presence",
        optional ? "can now be absent" : "is now required",
        optional,
      );
    // A variant's tags are reported with its union.
    const isTag = [old.type, type].every((one) => one.kind === "literal");
    if (!isTag) compare(comparison, old.type, type, at);
  }
  for (const key of olds.keys())
    note(comparison, into(place, formatStep(key)), "removed", "is no longer a field", true);
  if (was.rest && is.rest) compare(comparison, was.rest, is.rest, into(place, ".*"));
  else if (was.rest ?? is.rest)
    note(comparison, place, "layout", `is ${is.rest ? "now" : "no longer"} a map`, true);
}

function compareVariants(
  comparison: Comparison,
  was: UnionDefinition,
  is: UnionDefinition,
  place: Place,
): void {
  const [olds, news] = [variantsBySelector(was), variantsBySelector(is)];
  const [added, gone] = [onlyIn(news.keys(), olds), onlyIn(olds.keys(), news)];
  if (added.length > 0)
    note(comparison, place, "variant", `has ${listed("a new variant", "new variants", added)}`);
  if (gone.length > 0)
    note(
      comparison,
      place,
      "variant",
      `has lost ${listed("the variant", "the variants", gone)}`,
      true,
    );
  for (const [selector, name] of news) {
    const old = olds.get(selector);
    if (old !== undefined)
      compare(
        comparison,
        { kind: "ref", name: old },
        { kind: "ref", name },
        { owner: name, steps: "" },
      );
  }
}

function compareEnums(
  comparison: Comparison,
  was: EnumDefinition,
  is: EnumDefinition,
  place: Place,
): void {
  const [added, gone] = [
    onlyIn(is.members, new Set(was.members)),
    onlyIn(was.members, new Set(is.members)),
  ];
  if (added.length > 0)
    note(comparison, place, "member", `has ${listed("a new member", "new members", added)}`);
  if (gone.length > 0)
    note(
      comparison,
      place,
      "member",
      `has lost ${listed("the member", "the members", gone)}`,
      !is.open,
    );
  if (was.open !== is.open)
    note(comparison, place, "type", is.open ? "can now be any string" : "is now closed", true);
}

function onlyIn<T>(values: Iterable<T>, others: { has(value: T): boolean }): T[] {
  return [...values].filter((value) => !others.has(value));
}

function listed(one: string, several: string, values: readonly (Literal | undefined)[]): string {
  // The quotes of JSON keep a line break or a control character in a tag out of the terminal.
  const texts = values.map((value) =>
    value === undefined ? "without a tag" : `\`${JSON.stringify(value).replace(/^"|"$/g, "")}\``,
  );
  return `${values.length === 1 ? one : several} ${listSome(texts, MAX_LISTED)}`;
}

/** What has happened to a field of every variant is said once, of their union. */
function onceForEachUnion(findings: readonly Finding[], model: Model): Finding[] {
  const unions = [...model.definitions.keys()]
    .map((name) => ({ name, variants: objectNamesOf(model, name) }))
    .filter(({ variants }) => variants.length > 1)
    .toSorted((a, b) => b.variants.length - a.variants.length);
  return [...groupBy(findings, ({ steps, text }) => `${steps} ${text}`).values()].flatMap(
    (same) => {
      const owners = new Set(same.map(({ owner }) => owner));
      const covered =
        same.length < 2
          ? []
          : unions.filter(({ variants }) => variants.every((name) => owners.has(name)));
      return same.map((finding) => ({
        ...finding,
        owner:
          covered.find(({ variants }) => variants.includes(finding.owner))?.name ?? finding.owner,
      }));
    },
  );
}
