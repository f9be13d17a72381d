import { distinct, remember } from "../../collections.ts";
import { type RecordShape, type Shape, withInnerSlots } from "../structure.ts";
import { requiredKeys, summarize, type Summary } from "./summary.ts";

/** Fewer fields of one shape may be chance, like a wind and a price that each have a unit. */
const MIN_FIELDS = { identical: 3, sameCore: 5 };

const verdicts = new WeakMap<Shape, boolean>();

/** Whether a nested record holds nothing but objects of one kind, like `_links` or `thumbnails`. */
export function isUniform(shape: Shape | undefined): shape is RecordShape {
  if (shape?.kind !== "record" || shape.fields.size < MIN_FIELDS.identical) return false;
  if (shape.places.every(({ role }) => role === "root")) return false;
  return remember(verdicts, shape, () => {
    const groups = [...shape.fields.values()].map((field) =>
      withInnerSlots(field).flatMap(({ group }) => group ?? []),
    );
    if (groups.some(({ length }) => length === 0)) return false;
    const summaries = distinct(groups.flat()).map(({ objects }) => summarize(objects));
    const agreeOn = (keysOf: (summary: Summary) => string[]): boolean =>
      distinct(summaries.map((summary) => JSON.stringify(keysOf(summary).toSorted()))).length === 1;
    if (agreeOn(({ fields }) => [...fields.keys()])) return true;
    return shape.fields.size >= MIN_FIELDS.sameCore && summaries.every(hasCoreOf(summaries));
  });
}

/** Whether a summary has the keys that all require, and requires none that is its own alone. */
function hasCoreOf(all: readonly Summary[]): (summary: Summary) => boolean {
  const holders = (key: string): number => all.filter(({ fields }) => fields.has(key)).length;
  return (summary) => {
    const shares = requiredKeys(summary).map((key) => holders(key) / all.length);
    return shares.includes(1) && (summary.size < 3 || shares.every((share) => share > 0.5));
  };
}
