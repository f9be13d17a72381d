// Replaces the data in a payload with made-up values. Field names, tags and enum members stay.
import { remember } from "../collections.ts";
import { parseStrict } from "../json/strict.ts";
import { fieldType, memberFor, fitOf, type Matching } from "../model/fit.ts";
import { definitionOf } from "../model/graph.ts";
import { isJsonArray, type Json, jsonText } from "../model/json.ts";
import type { Type } from "../model/model.ts";
import type { Constants } from "./constants.ts";
import { matchLike, numberLike, textLike } from "./substitutes.ts";

type Scalar = string | number | bigint;

const UNKNOWN: Type = { kind: "unknown", seen: "anything" };

export interface Scrubber {
  /** `payload` must fit the type. It may be one that was scrubbed before, under other types. */
  scrub(types: Matching, type: Type, payload: Json): Json;
  /** How many values have been replaced so far. */
  replaced(): number;
}

/** The keys in `fieldNames` are not replaced, even where they are the keys of a map. */
export function createScrubber(constants: Constants, fieldNames: ReadonlySet<string>): Scrubber {
  const madeUp = new Set<Scalar>();
  let serial = 0;

  function scrub(types: Matching, root: Type, payload: Json): Json {
    // Equal values stay equal within a payload, as an id does that is also a map's key.
    const substitutes = new Map<Scalar, Scalar>();
    const register = <T extends Scalar>(substitute: T): T => (madeUp.add(substitute), substitute);
    const replace = (value: Scalar, word: "text" | "key"): Scalar =>
      madeUp.has(value)
        ? value
        : remember(substitutes, value, () =>
            register(
              typeof value === "string"
                ? textLike(value, ++serial, word)
                : numberLike(value, ++serial),
            ),
          );

    function visit(expected: Type, value: Json, key: string | undefined): Json {
      if (value === null || typeof value === "boolean") return value;
      const type = memberFor(types, expected, value);
      if (typeof value === "object") return visitInside(type, value, key);
      if (typeof value === "string" && type.kind === "json-string")
        return jsonText(visit(type.content, parseStrict(value) ?? null, undefined));
      if (type.kind === "string" && type.pattern !== undefined)
        return matchLike(String(value), new RegExp(type.pattern, "u"));
      const stays =
        value === "" ||
        isPartOfType(types, type, value) ||
        (key !== undefined && constants.has(key, value));
      return stays ? value : replace(value, "text");
    }

    function visitInside(type: Type, value: Json & object, key: string | undefined): Json {
      const fit = fitOf(types, type, value);
      if (fit?.kind === "list") return fit.value.map((item) => visit(fit.items, item, key));
      if (fit?.kind === "tuple")
        return fit.items.map((item, at) => visit(item, fit.value[at] ?? null, undefined));
      // What stays untyped has no field names: it is scrubbed as a list or a map.
      if (isJsonArray(value)) return value.map((item) => visit(UNKNOWN, item, undefined));
      const definition = fit?.kind === "object" ? fit.definition : undefined;
      const rest = definition ? definition.rest : UNKNOWN;
      return Object.fromEntries(
        Object.entries(value).flatMap(([name, member]) => {
          const field = definition && fieldType(types, definition, name);
          if (field !== undefined) return [[name, visit(field, member, name)]];
          if (rest === undefined) return [];
          const key = fieldNames.has(name) ? name : String(replace(name, "key"));
          return [[key, visit(rest, member, undefined)]];
        }),
      );
    }

    return visit(root, payload, undefined);
  }

  return { scrub, replaced: () => serial };
}

function isPartOfType({ model }: Matching, type: Type, value: Scalar): boolean {
  if (type.kind === "literal" || type.kind === "boolean-string") return true;
  const definition = type.kind === "ref" ? definitionOf(model, type.name) : undefined;
  return definition?.kind === "enum" && definition.members.some((member) => member === value);
}
