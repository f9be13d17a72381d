// Tables that let the compiler type the path in a call like `getFromOrder(value, "unit_price")`.
import { distinct, groupBy } from "../../collections.ts";
import type { Model } from "../../model/model.ts";
import type { Declaration, Property } from "./declaration.ts";
import { generated, library, type Doc } from "./doc.ts";
import { asFallback, type Plan } from "./plan.ts";
import { list } from "./syntax.ts";
import { propertyKey, stringLiteral } from "./text.ts";
import { union } from "./types.ts";

/** A decoded property and its JSON key. One that decoding adds (`unknownFields`) has no key. */
interface Origin {
  readonly owner: string;
  readonly property: string;
  readonly key: string | undefined;
}

/**
 * A path has the keys of the JSON, while its type is looked up in the decoded types. Where the two
 * differ, a table gives each property's key: `unitPrice: "unit_price"`, or `unknownFields: never`.
 */
export function declareJsonKeys(plan: Plan, decoded: Model): Declaration[] {
  const renamed = [...groupBy(originsOf(plan, decoded), ({ property }) => property)].filter(
    ([property, origins]) => origins.some(({ key }) => key !== property),
  );
  if (renamed.length === 0 || plan.options.accessors.length === 0) return [];
  const properties = renamed.map(([name, origins]): Property => ({
    name: propertyKey(name),
    type: entryOf(origins),
  }));
  const table = plan.scope.claim("JsonKeys");
  const entry = [generated(table), "[K]"];
  // `KeyOfOwner` takes the compiler half as long again, so it is used only if types differ on a
  // key.
  const hasOwners = renamed.some(([, origins]) => !agree(origins));
  const key = hasOwners ? [library("KeyOfOwner"), "<T, ", entry, ">"] : entry;
  const comment = "The key that a path has for a property, where the two differ.";
  return [
    { name: table, section: "types", owner: table, comment, kind: "interface", properties },
    {
      name: plan.scope.claim("JsonKey"),
      replaces: "JsonKey",
      section: "types",
      owner: table,
      kind: "alias",
      typeParameters: [hasOwners ? "T" : "_T", "K"],
      // With `& string` the compiler drops the alias, whose type arguments it would copy per key.
      type: ["(K extends keyof ", generated(table), " ? ", key, " : K) & string"],
    },
  ];
}

/**
 * A path in an error has `\u` escapes for control characters and lone surrogates. A type cannot
 * decode an escape, so a table lists each such character that a key has.
 */
export function declareEscapedLetters(plan: Plan, decoded: Model): Declaration[] {
  const letters = distinct(
    originsOf(plan, decoded).flatMap(({ key }) => key?.match(/[\p{Cc}\p{Cs}]/gu) ?? []),
  );
  const properties = letters.flatMap((letter): Property[] => {
    const code = /\\u(\w{4})/.exec(JSON.stringify(letter))?.[1];
    return code === undefined ? [] : [{ name: propertyKey(code), type: stringLiteral(letter) }];
  });
  if (properties.length === 0 || plan.options.accessors.length === 0) return [];
  const table = plan.scope.claim("EscapedLetters");
  const comment = "What each `\\u` escape in a path stands for.";
  return [
    { name: table, section: "types", owner: table, comment, kind: "interface", properties },
    {
      name: plan.scope.claim("LetterOf"),
      replaces: "LetterOf",
      section: "types",
      owner: table,
      kind: "alias",
      typeParameters: ["K"],
      type: ["K extends keyof ", generated(table), " ? ", generated(table), "[K] : string"],
    },
  ];
}

function originsOf(plan: Plan, decoded: Model): Origin[] {
  const keysOf = (model: Model, name: string): string[] => {
    const definition = model.definitions.get(name);
    return definition?.kind === "object" ? definition.fields.map(({ key }) => key) : [];
  };
  return [...decoded.definitions.keys()].flatMap((owner) => {
    const keys = new Map(
      keysOf(plan.model, owner).map((key) => [plan.propertyName(owner, key), key]),
    );
    const tagKey = asFallback(plan, owner)?.tagKey;
    if (tagKey !== undefined) keys.set(plan.propertyName(owner, tagKey), tagKey);
    return keysOf(decoded, owner).map((property) => ({ owner, property, key: keys.get(property) }));
  });
}

function agree(origins: readonly Origin[]): boolean {
  return new Set(origins.map(({ key }) => key)).size === 1;
}

/** One key if all types agree on it, and else `[Line, "unit_price"] | [Offer, "unitPrice"]`. */
function entryOf(origins: readonly Origin[]): Doc {
  const shared = origins[0]?.key;
  if (agree(origins)) {
    return shared === undefined ? "never" : stringLiteral(shared);
  }
  return union(
    origins.flatMap(({ owner, key }) =>
      key === undefined ? [] : [list("[", [generated(owner), stringLiteral(key)], "]")],
    ),
  );
}
