import type { Type } from "../../model/model.ts";
import { findHint } from "../hints/hint.ts";
import type { Slot } from "../structure.ts";
import type { Context } from "./context.ts";
import { dateWireOf, formatOf } from "./formats.ts";
import { AMPLE } from "./presence.ts";

export function stringType(slot: Slot, peers: readonly Slot[], context: Context): Type {
  const { hints } = slot;
  const pattern = findHint(hints, "pattern");
  if (pattern !== undefined) return { kind: "string", pattern: pattern.argument };
  if (findHint(hints, "string")) return { kind: "string" };
  if (findHint(hints, "number-string")) return { kind: "number-string" };
  if (findHint(hints, "boolean-string")) return { kind: "boolean-string" };
  if (findHint(hints, "bigint")) return { kind: "bigint", wire: "string", decoded: "bigint" };

  const found = context.enums.get(slot);
  if (found !== undefined) return context.refer({ kind: "enum", found }, slot);

  const own = textsOf([slot]);
  const isDate = findHint(hints, "date") !== undefined;
  const texts = own.length >= AMPLE || isDate ? own : textsOf([slot, ...peers]);
  const wire = isDate || context.options.dates === "date" ? dateWireOf(texts) : undefined;
  if (wire !== undefined) return { kind: "date", wire };
  const format = formatOf(texts);
  return format === undefined ? { kind: "string" } : { kind: "string", format };
}

function textsOf(slots: readonly Slot[]): string[] {
  return slots.flatMap(({ observations }) =>
    observations.map(({ value }) => value).filter((value) => typeof value === "string"),
  );
}

export function numberType(slot: Slot, peers: readonly Slot[], context: Context): Type {
  if (findHint(slot.hints, "epoch-seconds")) return { kind: "date", wire: "epoch-seconds" };
  if (findHint(slot.hints, "epoch-millis")) return { kind: "date", wire: "epoch-millis" };
  if (findHint(slot.hints, "bigint")) return { kind: "bigint", wire: "number", decoded: "bigint" };

  // An id that outgrew 2^53 in one variant will do so in the others.
  const hasBigInteger = ({ observations }: Slot): boolean =>
    observations.some(({ value }) => typeof value === "bigint");
  if (!hasBigInteger(slot) && !peers.some(hasBigInteger)) return { kind: "number" };

  const { bigInts } = context.options;
  const areIntegers = slot.observations.every(
    ({ value }) => typeof value !== "number" || Number.isSafeInteger(value),
  );
  if (bigInts === "number" || !areIntegers) {
    if (hasBigInteger(slot)) context.warn("rounded-integer", slot.path);
    return { kind: "number" };
  }
  context.warn("big-integer", slot.path);
  return { kind: "bigint", wire: "number", decoded: bigInts };
}
