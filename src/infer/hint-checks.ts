// Refuses a hint that a sample contradicts, since the sample would then fail its own decoder.
import { demandOf } from "../hints/demands.ts";
import { contentTestOf } from "../model/scalars.ts";
import { contradiction, isObject, isStandIn, type Observation } from "./observation.ts";
import type { Slot } from "./structure.ts";
import { findHint, type Hint, hintError, isSweeping } from "../hints/hint.ts";

/** Throws where a value contradicts a hint. The message gives its kind, never the value. */
export function checkValue(hint: Hint, observation: Observation): void {
  const { kind, value } = observation;
  const demand = demandOf(hint, kind);
  if (demand === undefined || kind === "null") return;
  const type = demand.types[kind];
  if (type === undefined) {
    if (hint.isOnly) return;
    const items = kind === "array" ? observation.children : [];
    const meantItems = items.some((item) => item.kind in demand.types || isObject(item));
    const advice = meantItems
      ? "; for its items, end the path with [*]"
      : isStandIn(observation)
        ? "; only: passes over other kinds"
        : "";
    const wanted = Object.keys(demand.types).map(withArticle).join(" or ");
    throw contradiction(hint, observation, `is ${withArticle(kind)}, not ${wanted}${advice}`);
  }
  if (contentTestOf(type)?.(value) === false)
    throw contradiction(hint, observation, `is not ${demand.expected}`);
}

function withArticle(kind: string): string {
  return kind === "null" ? kind : `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** A hint that matched some values of a slot decides the type of all, so all must agree with it. */
export function checkSlot({ pool: { hints, observations }, role, keyInOwner }: Slot): void {
  for (const hint of hints) {
    if (
      (role !== "field" || keyInOwner === undefined) &&
      !isSweeping(hint) &&
      ["optional", "required", "default"].includes(hint.kind)
    )
      throw hintError(
        hint,
        "applies to a field, but its path leads to a root, an item or a map's value.",
      );
    for (const observation of observations) {
      const own = observation.hinted?.here ?? [];
      if (own.includes(hint) || observation.kind === "null") continue;
      checkValue(hint, observation);
      const isRewriting = hint.kind === "json-string" || hint.kind === "one-or-many";
      if (isRewriting && findHint(own, hint.kind) === undefined)
        throw contradiction(
          hint,
          observation,
          "has the same type but no such hint; reach both with ..key or .*",
        );
    }
  }
  const hint = findHint(hints, "default");
  if (hint !== undefined) checkDefault(hint, observations);
}

function checkDefault(hint: Hint, observations: readonly Observation[]): void {
  // `makeSlot` has put the default after the values of the samples.
  const fallback = observations.at(-1);
  const samples = observations.slice(0, -1).filter(({ kind }) => kind !== "null");
  const [first] = samples;
  if (fallback === undefined || first === undefined || fallback.kind === "null") return;
  if (!samples.some(({ kind }) => kind === fallback.kind))
    throw contradiction(
      hint,
      first,
      `is ${withArticle(first.kind)}, and the default ${withArticle(fallback.kind)}`,
    );
}
