// The types of strings and numbers: enums, dates, formats, integers and what hints ask for.
import type { Type } from "../../model/model.ts";
import { findHint } from "../../hints/hint.ts";
import type { Slot } from "../structure.ts";
import type { Context } from "./context.ts";
import { formatOf, holdsDates, holdsJson } from "./formats.ts";
import { hasBigInteger, holdsIntegers } from "./integers.ts";
import { AMPLE } from "./presence.ts";

export function stringType(slot: Slot, peers: readonly Slot[], context: Context): Type {
  const { hints } = slot.pool;
  const pattern = findHint(hints, "pattern");
  if (pattern !== undefined) return { kind: "string", pattern: pattern.argument };
  if (findHint(hints, "string")) return { kind: "string" };
  if (findHint(hints, "number-string")) return { kind: "number-string" };
  if (findHint(hints, "boolean-string")) return { kind: "boolean-string" };
  if (findHint(hints, "bigint")) return { kind: "bigint", wire: "string", decoded: "bigint" };

  const tag = context.payloadTags.get(slot);
  if (tag !== undefined) {
    const evidence = "it says which record this is, among those that the variants hold here";
    context.record({ kind: "union", path: slot.path, evidence, overrule: `${slot.path}=string` });
    return { kind: "literal", values: [tag] };
  }
  const found = context.enums.get(slot);
  if (found !== undefined) return context.refer({ kind: "enum", found }, slot);

  if (holdsJson(slot.pool)) context.warn("json-in-string", slot.path);
  const isDate = findHint(hints, "date") !== undefined;
  const isAmple = (slot.pool.kinds.get("string") ?? 0) >= AMPLE;
  const pools = (isAmple || isDate ? [slot] : [slot, ...peers]).map(({ pool }) => pool);
  const format = formatOf(pools);
  if (isDate || context.options.dates === "date") {
    if (format === "date-time" || format === "date") return { kind: "date", wire: format };
    if (pools.every(holdsDates)) return { kind: "date", wire: "date-or-date-time" };
  }
  return format === undefined ? { kind: "string" } : { kind: "string", format };
}

export function numberType(slot: Slot, peers: readonly Slot[], context: Context): Type {
  if (findHint(slot.pool.hints, "epoch-seconds")) return { kind: "date", wire: "epoch-seconds" };
  if (findHint(slot.pool.hints, "epoch-millis")) return { kind: "date", wire: "epoch-millis" };
  if (findHint(slot.pool.hints, "bigint"))
    return { kind: "bigint", wire: "number", decoded: "bigint" };

  if (context.marksIntegers && holdsIntegers(slot, peers, context))
    return { kind: "number", isInteger: true };
  if (context.marksIntegers && findHint(slot.pool.hints, "float")) return { kind: "number" };

  // An id that outgrew 2^53 in one variant will do so in the others.
  if (![slot, ...peers].some(({ pool }) => hasBigInteger(pool))) return { kind: "number" };

  const { bigInts } = context.options;
  const areIntegers = slot.pool.observations.every(
    ({ value }) => typeof value !== "number" || Number.isSafeInteger(value),
  );
  if (bigInts === "number" || !areIntegers) {
    if (hasBigInteger(slot.pool)) context.warn("rounded-integer", slot.path);
    return { kind: "number" };
  }
  context.warn("big-integer", slot.path);
  return { kind: "bigint", wire: "number", decoded: bigInts };
}
