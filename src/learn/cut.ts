// Cuts the lists and maps of a payload down to the items that show something new about its types.
import { parseStrict } from "../json/strict.ts";
import { MAX_LENGTH } from "../infer/layout/lists.ts";
import { fieldType, memberFor, type Fit, fitOf, type Matching } from "../model/fit.ts";
import { isJsonArray, type Json, jsonText, kindOf, valueAt } from "../model/json.ts";
import type { Definition, Type } from "../model/model.ts";
import type { Steps } from "../validate/slices.ts";

/** The places in a payload that must stay, as a tree of the steps to them. */
export interface Kept {
  readonly below: Map<string | number, Kept>;
  /** Whether a path ends here. A list here then keeps too many items to be guessed a tuple. */
  isEnd?: true;
}

/** Adds a path to the tree, and says whether it was not there yet. */
export function keepPath(kept: Kept, [step, ...rest]: Steps): boolean {
  if (step === undefined) {
    const isNew = kept.isEnd === undefined;
    kept.isEnd = true;
    return isNew;
  }
  const next = kept.below.get(step) ?? { below: new Map() };
  kept.below.set(step, next);
  return keepPath(next, rest);
}

/** How many members are always kept. A map with one entry would be taken for a record. */
const LEAST = { items: 1, entries: 2 };

/**
 * Cuts one payload after another. `shown` holds the facts that earlier ones have shown, such as
 * "`Order.note` is null", and takes up the new ones.
 */
export function createCutter(
  types: Matching,
  shown: Set<string>,
): (type: Type, payload: Json, kept?: Kept) => Json {
  const names = new Map<Definition, string>(
    [...types.model.definitions].map(([name, definition]) => [definition, name]),
  );

  function visit(expected: Type, value: Json, place: string, kept: Kept | undefined): Json {
    const type = memberFor(types, expected, value);
    shown.add(`${place} ${type.kind === "literal" ? jsonText(value) : kindOf(value)}`);
    if (typeof value === "string" && type.kind === "json-string")
      return jsonText(visit(type.content, parseStrict(value) ?? null, `${place}"`, kept));
    const fit = typeof value === "object" ? fitOf(types, type, value) : undefined;
    switch (fit?.kind) {
      case "tuple":
        return fit.items.map((item, at) =>
          visit(item, fit.value[at] ?? null, `${place}[${at}]`, kept?.below.get(at)),
        );
      case "list": {
        const least = kept?.isEnd ? MAX_LENGTH.mixed + 1 : LEAST.items;
        const items = telling([...fit.value.entries()], fit.items, `${place}[*]`, kept, least);
        return [...items.values()];
      }
      case "object":
        return visitObject(fit, names.get(fit.definition) ?? place, kept);
      default:
        // An `unknown` object or list is emptied, since its content changes no type.
        if (kept !== undefined || typeof value !== "object" || value === null) return value;
        return isJsonArray(value) ? [] : {};
    }
  }

  function visitObject(
    { value, definition }: Fit & { kind: "object" },
    place: string,
    kept: Kept | undefined,
  ): Json {
    for (const { key, optional } of definition.fields)
      if (optional && valueAt(value, key, types.ignoreKeyCase) === undefined)
        shown.add(`${place}.${key} absent`);
    const members = new Map<string, Json>();
    for (const [key, member] of Object.entries(value)) {
      const field = fieldType(types, definition, key);
      if (field) members.set(key, visit(field, member, `${place}.${key}`, kept?.below.get(key)));
    }
    const others = Object.entries(value).filter(([key]) => !members.has(key));
    const { rest } = definition;
    const entries = rest ? telling(others, rest, `${place}.*`, kept, LEAST.entries) : others;
    return Object.fromEntries([...members, ...entries]);
  }

  /** The members that are new or must stay, filled up to `least` with the first of the others. */
  function telling<Step extends string | number>(
    members: readonly (readonly [Step, Json])[],
    type: Type,
    place: string,
    kept: Kept | undefined,
    least: number,
  ): Map<Step, Json> {
    const judged = members.map(([step, member]) => {
      const [known, inner] = [shown.size, kept?.below.get(step)];
      const value = visit(type, member, place, inner);
      return { step, value, isNeeded: inner !== undefined || shown.size > known };
    });
    let room = least - judged.filter(({ isNeeded }) => isNeeded).length;
    const chosen = judged.filter(({ isNeeded }) => isNeeded || room-- > 0);
    return new Map(chosen.map(({ step, value }) => [step, value]));
  }

  return (type, payload, kept) => visit(type, payload, JSON.stringify(type), kept);
}
