import { isInt64, type Json, kindOf, valueAt } from "../model/json.ts";
import type { Literal, Type } from "../model/model.ts";
import { formatStep } from "../model/path.ts";
import { fieldType, memberFor, fitOf, type Matching } from "../model/fit.ts";
import type { Steps } from "./slices.ts";

const ANY_INDEX = Symbol("[*]");
const ANY_KEY = Symbol(".*");

type Step = string | number | typeof ANY_INDEX | typeof ANY_KEY;

/** Something in a payload that no sample had. `steps` lead to the place that `path` is the pattern of. */
export type Novelty = { readonly path: string; readonly steps: Steps } & (
  | { readonly kind: "key" }
  | { readonly kind: "variant"; readonly tag: Literal }
  /** A value where the samples had only `null`, or an empty list or map. */
  | { readonly kind: "content" }
  /** A number that a language with integers would refuse, and the TypeScript decoder takes. */
  | { readonly kind: "fraction" }
);

/** Finds what the types do not describe, which a decoder may well let pass. */
export function noveltiesIn(types: Matching, root: Type, payload: Json): Novelty[] {
  const found: Novelty[] = [];
  const steps: Step[] = [];
  const exact: (string | number)[] = [];

  function descend(
    step: Step,
    member: string | number,
    type: Type | undefined,
    value: Json | undefined,
  ): void {
    if (type === undefined || value === undefined || value === null) return;
    const isPlain = typeof value !== "object" && !isFraction(value);
    if (isPlain && type.kind !== "json-string" && type.kind !== "unknown") return;
    steps.push(step);
    exact.push(member);
    visit(type, value);
    exact.pop();
    steps.pop();
  }

  function visit(type: Type, value: Json): void {
    const fit = fitOf(types, type, value);
    switch (fit?.kind) {
      case undefined: {
        const member = memberFor(types, type, value);
        if (member.kind === "unknown" && member.seen !== "anything" && value !== null)
          found.push({ kind: "content", path: format(steps), steps: [...exact] });
        if (member.kind === "number" && member.isInteger && isFraction(value))
          found.push({ kind: "fraction", path: format(steps), steps: [...exact] });
        return;
      }
      case "new-variant": {
        const path = format([...steps, fit.key ?? []].flat());
        return void found.push({ kind: "variant", path, tag: fit.tag, steps: [...exact] });
      }
      case "list":
        return fit.value.forEach((item, index) => descend(ANY_INDEX, index, fit.items, item));
      case "tuple":
        return fit.value.forEach((item, index) => descend(index, index, fit.items[index], item));
      case "object":
        for (const key of Object.keys(fit.value)) {
          const field = fieldType(types, fit.definition, key);
          const member = field ?? fit.definition.rest;
          if (member === undefined)
            found.push({ kind: "key", path: format([...steps, key]), steps: [...exact, key] });
          descend(field === undefined ? ANY_KEY : key, key, member, fit.value[key]);
        }
    }
  }

  visit(root, payload);
  return found;
}

function isFraction(value: Json): boolean {
  return kindOf(value) === "number" && !isInt64(value);
}

/** A path as a hint would write it: list indexes and map keys are data, so they become `*`. */
export function wildcardPathOf(
  types: Matching,
  root: Type,
  payload: Json,
  path: readonly (string | number)[],
): string {
  let type: Type | undefined = root;
  let value: Json | undefined = payload;
  const steps = path.map((step): Step => {
    const fit = type && value !== undefined ? fitOf(types, type, value) : undefined;
    if (typeof step === "number") {
      const isTuple = fit?.kind === "tuple";
      type = isTuple ? fit.items[step] : fit?.kind === "list" ? fit.items : undefined;
      value = isTuple || fit?.kind === "list" ? fit.value[step] : undefined;
      return isTuple ? step : ANY_INDEX;
    }
    const object = fit?.kind === "object" ? fit : undefined;
    const field = object && fieldType(types, object.definition, step);
    type = field ?? object?.definition.rest;
    value = object && valueAt(object.value, step, types.ignoreKeyCase);
    return field === undefined && type !== undefined ? ANY_KEY : step;
  });
  return format(steps);
}

function format(steps: readonly Step[]): string {
  const texts = steps.map((step) =>
    typeof step === "symbol" ? step.description : formatStep(step),
  );
  return `$${texts.join("")}`;
}
