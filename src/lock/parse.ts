import { ShapewrightError } from "../errors.ts";
import { membersOf, referencesOf } from "../model/graph.ts";
import { isJsonArray, isJsonObject, type Json, type JsonKind, ownValue } from "../model/json.ts";
import type { Definition, Field, Literal, Model, Type, UnionDefinition } from "../model/model.ts";
import { formatStep } from "../model/path.ts";
import { isTypeName } from "../words/identifiers.ts";
import type { FormerName, Lock } from "./lock.ts";
import { LOCK_VERSION, typeJson } from "./write.ts";

const CONFLICT_MARK = /^(?:<{7}|={7}|>{7})(?: |\r?$)/m;

const KINDS: readonly JsonKind[] = ["null", "boolean", "number", "string", "array", "object"];

const SIMPLE_TYPES: readonly Type[] = [
  { kind: "unknown", seen: "nothing" },
  { kind: "number", isInteger: true },
  ...(
    ["null", "boolean", "number", "string", "number-string", "boolean-string", "raw"] as const
  ).map((kind) => ({ kind })),
  ...(["date-time", "date", "date-or-date-time", "epoch-seconds", "epoch-millis"] as const).map(
    (wire) => ({ kind: "date" as const, wire }),
  ),
  ...(["number", "string"] as const).flatMap((wire) =>
    (["bigint", "string"] as const).map((decoded) => ({ kind: "bigint" as const, wire, decoded })),
  ),
];

/** A value in the lock, which knows its place for a message. */
interface Entry {
  readonly value: Json | undefined;
  readonly path: string;
}

class Damage extends Error {}

/** `label` is what messages call the file. */
export function parseLock(text: string, label: string): Lock {
  const conflict = CONFLICT_MARK.exec(text);
  if (conflict !== null) {
    const line = text.slice(0, conflict.index).split("\n").length;
    throw new ShapewrightError(
      `${label}:${line}: the lock has a merge conflict. Keep either side whole, and run again.`,
    );
  }
  try {
    return readLock({ value: JSON.parse(text) as Json, path: "$" }, label);
  } catch (cause) {
    if (cause instanceof ShapewrightError) throw cause;
    // The parser's own message quotes the file, which may be any file.
    const problem = cause instanceof Damage ? cause.message : "it is no JSON";
    throw new ShapewrightError(
      `${label}: the lock is damaged: ${problem}. Restore it from version control, ` +
        "or delete it to name all types afresh.",
      { cause },
    );
  }
}

function readLock(root: Entry, label: string): Lock {
  const version = member(root, "version");
  if (typeof version.value === "number" && version.value > LOCK_VERSION) {
    throw new ShapewrightError(
      `${label}: the lock has format version ${version.value}, and this shapewright reads up to ` +
        `${LOCK_VERSION}. Upgrade shapewright.`,
    );
  }
  if (version.value !== LOCK_VERSION) fail(version, "a format version");

  const named = <T>(key: string, read: (entry: Entry) => T): Map<string, T> =>
    new Map(
      members(member(root, key)).map(([name, entry]) => [
        isTypeName(name) ? name : fail(entry, "under a type's name"),
        read(entry),
      ]),
    );
  const roots = members(member(root, "roots")).map(([key, entry]) => [text(entry), key] as const);
  const model: Model = {
    roots: roots.map(([name]) => name),
    rootLabels: new Map(roots),
    definitions: named("types", readDefinition),
  };
  const former = named("former", readFormer);
  checkNames(model, former);
  const affix = (key: string): string => (has(root, key) ? text(member(root, key)) : "");
  return { model, former, prefix: affix("prefix"), suffix: affix("suffix") };
}

function checkNames({ roots, definitions }: Model, former: ReadonlyMap<string, FormerName>): void {
  const used = [...roots, ...[...definitions.values()].flatMap(referencesOf)];
  const missing = used.find((name) => !definitions.has(name));
  if (missing !== undefined)
    throw new Damage(`it uses the type ${JSON.stringify(missing)}, and lacks it`);
  const twice = [...former.keys()].find((name) => definitions.has(name));
  if (twice !== undefined) throw new Damage(`${twice} is both a type and a former name`);

  // Only a list or an object may lead a type back to itself.
  const sound = new Set<string>();
  const follow = (name: string, passed: readonly string[]): void => {
    if (passed.includes(name)) throw new Damage(`${name} stands for itself`);
    const definition = sound.has(name) ? undefined : definitions.get(name);
    const members = definition?.kind === "alias" ? membersOf(definition.type) : [];
    const next =
      definition?.kind === "union"
        ? referencesOf(definition)
        : members.flatMap((type) => (type.kind === "ref" ? [type.name] : []));
    for (const other of next) follow(other, [...passed, name]);
    sound.add(name);
  };
  for (const name of definitions.keys()) follow(name, []);
}

function readFormer(entry: Entry): FormerName {
  const [at, kind] = [text(member(entry, "at")), oneOf(member(entry, "kind"), KINDS)];
  const variant = has(entry, "variant") ? text(member(entry, "variant")) : undefined;
  return { at, variant, kind, isAlias: oneOf(member(entry, "alias"), [true, false]) };
}

function readDefinition(entry: Entry): Definition {
  if (has(entry, "alias")) return { kind: "alias", type: readType(member(entry, "alias")) };
  if (has(entry, "variants")) return readUnion(entry);
  if (has(entry, "enum")) {
    const open = oneOf(member(entry, "open"), [true, false]);
    return { kind: "enum", members: items(member(entry, "enum")).map(text), open };
  }
  const fields = members(member(entry, "fields")).map(([key, field]): Field => {
    const optional = has(field, "optional");
    return { key, optional, type: readType(optional ? member(field, "optional") : field) };
  });
  return {
    kind: "object",
    fields,
    ...(has(entry, "rest") && { rest: readType(member(entry, "rest")) }),
  };
}

function readUnion(entry: Entry): UnionDefinition {
  const by = oneOf(member(entry, "by"), ["tag", "key", "kind", "position"] as const);
  const key = member(entry, "key");
  const variants = <T>(read: (selectors: Entry[], all: Entry) => T): (T & { name: string })[] =>
    members(member(entry, "variants")).map(([name, all]) => ({ name, ...read(items(all), all) }));
  const tagged = (): { name: string; tags: Literal[] }[] =>
    variants((tags) => ({ tags: tags.map(literal) }));
  switch (by) {
    case "tag":
      return { kind: "union", by, key: text(key), variants: tagged() };
    case "position": {
      const index = typeof key.value === "number" ? key.value : fail(key, "a number");
      return { kind: "union", by, index, variants: tagged() };
    }
    case "key":
      return { kind: "union", by, variants: variants(([own], all) => ({ key: text(own ?? all) })) };
    case "kind": {
      const read = (kinds: Entry[]): { kinds: JsonKind[] } => ({
        kinds: kinds.map((kind) => oneOf(kind, KINDS)),
      });
      return { kind: "union", by, key: text(key), variants: variants(read) };
    }
  }
}

function readType(entry: Entry): Type {
  const simple = SIMPLE_TYPES.find((type) => typeJson(type) === entry.value);
  if (simple !== undefined) return simple;
  const [form, inner = entry] = (isJsonObject(entry.value) && members(entry)[0]) || [];
  switch (form) {
    case "type":
      return { kind: "ref", name: text(inner) };
    case "literal":
      return { kind: "literal", values: items(inner).map(literal) };
    case "array":
      return { kind: "array", items: readType(inner) };
    case "oneOrMany":
      return { kind: "array", items: readType(inner), oneOrMany: true };
    case "tuple":
      return { kind: "tuple", items: items(inner).map(readType) };
    case "map":
      return { kind: "map", values: readType(inner) };
    case "anyOf":
      return { kind: "anyOf", members: items(inner).flatMap((one) => membersOf(readType(one))) };
    case "jsonString":
      return { kind: "json-string", content: readType(inner) };
    default:
      return fail(entry, "a type");
  }
}

function fail({ path }: Entry, expected: string): never {
  throw new Damage(`${path} is not ${expected}`);
}

function has({ value }: Entry, key: string): boolean {
  return isJsonObject(value) && Object.hasOwn(value, key);
}

function member(entry: Entry, key: string): Entry {
  if (!isJsonObject(entry.value)) return fail(entry, "an object");
  return { value: ownValue(entry.value, key), path: entry.path + formatStep(key) };
}

function members(entry: Entry): [string, Entry][] {
  if (!isJsonObject(entry.value)) return fail(entry, "an object");
  return Object.keys(entry.value).map((key) => [key, member(entry, key)]);
}

function items(entry: Entry): Entry[] {
  if (!isJsonArray(entry.value)) return fail(entry, "a list");
  return entry.value.map((value, index) => ({ value, path: `${entry.path}[${index}]` }));
}

function text(entry: Entry): string {
  return typeof entry.value === "string" ? entry.value : fail(entry, "a string");
}

function literal(entry: Entry): Literal {
  const { value } = entry;
  return typeof value === "number" || typeof value === "boolean" ? value : text(entry);
}

function oneOf<T extends Literal | null>(entry: Entry, choices: readonly T[]): T {
  return (
    choices.find((choice) => choice === entry.value) ?? fail(entry, `one of ${choices.join(", ")}`)
  );
}
