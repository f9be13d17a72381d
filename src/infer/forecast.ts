// How often the next payload will decode. A sample that alone shows something would have been
// rejected had it been left out, and the share of such samples estimates it (Good and Turing).
import { append, compareText, count, groupBy, remember } from "../collections.ts";
import type { Forecast, Risk } from "../model/forecast.ts";
import type { Structure } from "./build.ts";
import { findHint } from "../hints/hint.ts";
import type { Document, Observation } from "./observation.ts";
import type { Offer } from "./offers.ts";
import { filledKindsIn, objectsWithout, type Pool, sizeOf, independentCount } from "./pool.ts";
import {
  entriesOf,
  type RecordShape,
  rootOf,
  selectorsOf,
  type Shape,
  type Slot,
  withInnerSlots,
} from "./structure.ts";
import type { Findings } from "./typing/context.ts";
import { mayBeAbsent, mayBeNull } from "./typing/presence.ts";
import { chanceOf, type Surprise } from "./typing/tolerance.ts";

const MAX_RISKS = 10;
/** A smaller chance is not worth a hint. */
const LEAST_RISK = 0.02;

interface Survey extends Findings {
  /** The samples that alone show something. */
  readonly alone: Set<Document>;
  readonly risks: Map<number, (Risk & { readonly chance: number })[]>;
}

/** For each root. `unread` counts its documents that fit the types but are not among the samples. */
export function forecastOf(
  { roots, groups }: Structure,
  findings: Findings,
  unread: readonly number[],
  offer: Offer,
): Forecast[] {
  const survey: Survey = { ...findings, alone: new Set(), risks: new Map() };
  for (const root of roots) surveyKinds(survey, root);
  for (const { shape } of groups) surveyShape(survey, shape);

  return roots.map(({ pool }, root) => {
    const samples = independentCount(pool) + (unread[root] ?? 0);
    const alone = count(pool.observations, ({ document }) => survey.alone.has(document));
    const risks = (survey.risks.get(root) ?? []).toSorted(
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

/** The one sample that has all of some observations, if there is one, copies of it aside. */
function onlyDocumentOf(observations: readonly Observation[]): Document | undefined {
  const { document } = observations[0] ?? {};
  return observations.every((each) => each.document.source === document?.source)
    ? document
    : undefined;
}

/** Notes a sample that alone shows something at a place, unless it alone has that place. */
function noteAlone(
  survey: Survey,
  shown: readonly Observation[],
  all: readonly Observation[],
): boolean {
  const document = onlyDocumentOf(shown);
  if (document === undefined || onlyDocumentOf(all) !== undefined) return false;
  survey.alone.add(document);
  return true;
}

function noteRisk(survey: Survey, slot: Slot, chance: number, reason: string, hint: string): void {
  const root = rootOf(slot).pool.observations[0]?.document.root ?? 0;
  if (chance >= LEAST_RISK)
    append(survey.risks, root, { chance, path: slot.path, reason, hint: `${slot.path}=${hint}` });
}

function surveyShape(survey: Survey, shape: Shape): void {
  const entries = entriesOf(shape);
  if (entries !== undefined) surveyKinds(survey, entries);
  if (shape.kind === "record")
    for (const slot of shape.fields.values()) surveyField(survey, shape, slot);
  if (shape.kind !== "union") return;

  for (const variant of shape.variants) surveyShape(survey, variant);
  const [place] = shape.places;
  if (
    place === undefined ||
    (survey.options.unknownVariants === "keep" &&
      shape.variants[0]?.variantOf?.selector.by === "tag")
  )
    return;
  const all = shape.objects.observations;
  const lone = count(shape.variants, ({ objects }) => noteAlone(survey, objects.observations, all));
  if (findHint(shape.objects.hints, "tag", "union")) return;
  const reason = `${lone} of its ${shape.variants.length} variants came in one sample only, so there are likely more`;
  noteRisk(survey, place, lone / sizeOf(rootOf(place).pool), reason, "no-union");
}

function surveyField(survey: Survey, record: RecordShape, slot: Slot): void {
  if (selectorsOf(record).some(({ key }) => key === slot.key)) return;
  surveyKinds(survey, slot);
  const { objects } = record;
  const isRequired = findHint(slot.pool.hints, "required") !== undefined;
  const foresee = (surprise: Surprise, reason: string, hint: string): void =>
    noteRisk(
      survey,
      slot,
      chanceOf(surprise, slot, survey.habits) *
        remember(reaches, objects, () => reachOf(objects, slot)),
      reason,
      hint,
    );
  const times =
    sizeOf(objects) === 1 ? "the one object that was seen" : `all ${sizeOf(objects)} objects`;

  if (sizeOf(slot.pool) < sizeOf(objects)) {
    const lacking = objectsWithout(objects, slot.pool.observations);
    if (!mayBeAbsent(record, slot, survey, 1)) noteAlone(survey, lacking, objects.observations);
  } else if (!isRequired && !mayBeAbsent(record, slot, survey))
    foresee("absent", `required only because it is in ${times}`, "optional");
  if (!slot.pool.kinds.has("null") && slot.pool.hints.length === 0 && !mayBeNull(slot, survey))
    foresee(
      "null",
      `not nullable only because it has a value in ${sizeOf(slot.pool) === sizeOf(objects) ? times : "every object that has it"}`,
      "nullable",
    );
}

const reaches = new WeakMap<Pool, number>();

/** The share of the samples that have such objects. */
function reachOf({ observations }: Pool, slot: Slot): number {
  return Math.min(
    1,
    new Set(observations.map(({ document }) => document)).size / sizeOf(rootOf(slot).pool),
  );
}

function surveyKinds(survey: Survey, start: Slot): void {
  for (const slot of withInnerSlots(start)) {
    const { observations, kinds, hints } = slot.pool;
    for (const { arrays } of slot.messages?.variants ?? [])
      noteAlone(survey, arrays.observations, observations);
    const found = survey.enums.get(slot);
    if (found?.open === false && found.slots[0] === slot) {
      const texts = found.slots.flatMap(({ pool }) => pool.observations);
      for (const same of groupBy(texts, ({ value }) => value).values())
        noteAlone(survey, same, texts);
    }
    if (
      kinds.size < 2 ||
      findHint(hints, "unknown", "raw") ||
      (slot.role === "entry" && filledKindsIn(slot.pool).length > 2)
    )
      continue;
    // Without a sample that alone has more than null, the field is `unknown` and takes anything.
    const filled = observations.filter(({ kind }) => kind !== "null");
    for (const [kind, same] of groupBy(observations, (each) => each.kind))
      if (kind !== "null") noteAlone(survey, same, filled);
      else if (!findHint(hints, "nullable") && !mayBeNull(slot, survey, 1))
        noteAlone(survey, same, observations);
  }
}
