// Estimates how often the next payload will decode. A sample that is the only one to show
// something, such as a null or a variant, would have been rejected by the types of the others. The
// share of such samples is the estimate (the Good-Turing estimator).
import { append, compareText, count, groupBy, remember } from "../collections.ts";
import type { Forecast, Risk } from "../model/forecast.ts";
import type { Structure } from "./build.ts";
import { findHint } from "../hints/hint.ts";
import type { Document, Observation } from "./observation.ts";
import type { Offer } from "./offers.ts";
import { nonNullKindsIn, objectsWithout, type Pool, sizeOf, independentCount } from "./pool.ts";
import {
  discriminatorOf,
  entriesOf,
  type RecordShape,
  rootOf,
  selectorsOf,
  type Shape,
  type Slot,
  withInnerSlots,
} from "./structure.ts";
import type { Analysis } from "./typing/context.ts";
import { mayBeAbsent, mayBeNull } from "./typing/presence.ts";
import { chanceOf, type Gap } from "./typing/tolerance.ts";

const MAX_RISKS = 10;
/** A smaller chance is not worth a hint. */
const LEAST_RISK = 0.02;

interface Forecasting extends Analysis {
  /** The samples that are the only one to show something. */
  readonly alone: Set<Document>;
  readonly risks: Map<number, (Risk & { readonly chance: number })[]>;
}

/**
 * One forecast for each root. `unread` counts the root's documents that fit the types but are not
 * among the samples.
 */
export function forecastOf(
  { roots, groups }: Structure,
  analysis: Analysis,
  unread: readonly number[],
  offer: Offer,
): Forecast[] {
  const forecasting: Forecasting = { ...analysis, alone: new Set(), risks: new Map() };
  for (const root of roots) visitKinds(forecasting, root);
  for (const { shape } of groups) visitShape(forecasting, shape);

  return roots.map(({ pool }, root) => {
    const samples = independentCount(pool) + (unread[root] ?? 0);
    const alone = count(pool.observations, ({ document }) => forecasting.alone.has(document));
    const risks = (forecasting.risks.get(root) ?? []).toSorted(
      (a, b) => Math.round((b.chance - a.chance) * 1e6) || compareText(a.hint, b.hint),
    );
    const worst = [...groupBy(risks, ({ hint }) => hint).values()]
      .slice(0, MAX_RISKS)
      .flatMap(([first]) => first ?? [])
      .map(({ path, reason, hint }) => ({ path, reason, hint: offer(hint) ?? hint }));
    const accepted = Math.round(1000 * Math.max(0, 1 - alone / samples)) / 1000;
    return samples < 2 ? { risks: worst } : { accepted, risks: worst };
  });
}

/** The sample that all the observations come from, if it is only one. Its copies count as it. */
function onlyDocumentOf(observations: readonly Observation[]): Document | undefined {
  const { document } = observations[0] ?? {};
  return observations.every((each) => each.document.evidenceId === document?.evidenceId)
    ? document
    : undefined;
}

/**
 * Notes the sample that has all of `shown`, if one does. That sample does not count if it also has
 * `all` the values of the slot, since without it the slot would have no type to break.
 */
function noteAlone(
  forecasting: Forecasting,
  shown: readonly Observation[],
  all: readonly Observation[],
): boolean {
  const document = onlyDocumentOf(shown);
  if (document === undefined || onlyDocumentOf(all) !== undefined) return false;
  forecasting.alone.add(document);
  return true;
}

function noteRisk(
  forecasting: Forecasting,
  slot: Slot,
  chance: number,
  reason: string,
  hint: string,
): void {
  const root = rootOf(slot).pool.observations[0]?.document.root ?? 0;
  if (chance >= LEAST_RISK)
    append(forecasting.risks, root, {
      chance,
      path: slot.path,
      reason,
      hint: `${slot.path}=${hint}`,
    });
}

function visitShape(forecasting: Forecasting, shape: Shape): void {
  const entries = entriesOf(shape);
  if (entries !== undefined) visitKinds(forecasting, entries);
  if (shape.kind === "record")
    for (const slot of shape.fields.values()) visitField(forecasting, shape, slot);
  if (shape.kind !== "union") return;

  for (const variant of shape.variants) visitShape(forecasting, variant);
  const [place] = shape.places;
  const isByTag = discriminatorOf(shape)?.by === "tag";
  if (place === undefined || (isByTag && forecasting.options.unknownVariants === "keep")) return;
  const all = shape.objects.observations;
  const lone = count(shape.variants, ({ objects }) =>
    noteAlone(forecasting, objects.observations, all),
  );
  if (findHint(shape.objects.hints, "tag", "union")) return;
  const remedy = isByTag ? "; --unknown-variants keep accepts them, and keeps the union" : "";
  const reason = `${lone} of its ${shape.variants.length} variants came in one sample only, so there are likely more${remedy}`;
  noteRisk(forecasting, place, lone / sizeOf(rootOf(place).pool), reason, "no-union");
}

function visitField(forecasting: Forecasting, record: RecordShape, slot: Slot): void {
  if (selectorsOf(record).some(({ key }) => key === slot.key)) return;
  visitKinds(forecasting, slot);
  const { objects } = record;
  const isRequired = findHint(slot.pool.hints, "required") !== undefined;
  const foresee = (gap: Gap, reason: string, hint: string): void =>
    noteRisk(
      forecasting,
      slot,
      chanceOf(gap, slot, forecasting.gapRates) *
        remember(reaches, objects, () => reachOf(objects, slot)),
      reason,
      hint,
    );
  const times =
    sizeOf(objects) === 1 ? "the one object that was seen" : `all ${sizeOf(objects)} objects`;

  if (sizeOf(slot.pool) < sizeOf(objects)) {
    const lacking = objectsWithout(objects, slot.pool.observations);
    if (!mayBeAbsent(record, slot, forecasting, 1))
      noteAlone(forecasting, lacking, objects.observations);
  } else if (!isRequired && !mayBeAbsent(record, slot, forecasting))
    foresee("absent", `required only because it is in ${times}`, "optional");
  if (!slot.pool.kinds.has("null") && slot.pool.hints.length === 0 && !mayBeNull(slot, forecasting))
    foresee(
      "null",
      `not nullable only because it has a value in ${sizeOf(slot.pool) === sizeOf(objects) ? times : "every object that has it"}`,
      "nullable",
    );
}

const reaches = new WeakMap<Pool, number>();

/** The share of the root's samples that hold any object of the pool. */
function reachOf({ observations }: Pool, slot: Slot): number {
  return Math.min(
    1,
    new Set(observations.map(({ document }) => document)).size / sizeOf(rootOf(slot).pool),
  );
}

function visitKinds(forecasting: Forecasting, start: Slot): void {
  for (const slot of withInnerSlots(start)) {
    const { observations, kinds, hints } = slot.pool;
    for (const { arrays } of slot.tupleUnion?.variants ?? [])
      noteAlone(forecasting, arrays.observations, observations);
    const found = forecasting.enums.get(slot);
    if (found?.open === false && found.slots[0] === slot) {
      const texts = found.slots.flatMap(({ pool }) => pool.observations);
      for (const same of groupBy(texts, ({ value }) => value).values())
        noteAlone(forecasting, same, texts);
    }
    if (
      kinds.size < 2 ||
      findHint(hints, "unknown", "raw") ||
      (slot.role === "entry" && nonNullKindsIn(slot.pool).length > 2)
    )
      continue;
    // If only one sample has more than null here, the others type the field as `unknown`, which
    // takes anything.
    const filled = observations.filter(({ kind }) => kind !== "null");
    for (const [kind, same] of groupBy(observations, (each) => each.kind))
      if (kind !== "null") noteAlone(forecasting, same, filled);
      else if (!findHint(hints, "nullable") && !mayBeNull(slot, forecasting, 1))
        noteAlone(forecasting, same, observations);
  }
}
