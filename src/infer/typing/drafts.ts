// Turns the structure into drafts: definitions that refer to each other by number, since they have
// no names yet.
import { append, compareText, remember } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import type { Definition } from "../../model/model.ts";
import type { Structure } from "../build.ts";
import type { Decision } from "../evidence.ts";
import { findHint } from "../../hints/hint.ts";
import { entriesOf, recordsOf, type Shape, type Slot, withInnerSlots } from "../structure.ts";
import type { Concern, Context, Analysis, InferSettings, Subject } from "./context.ts";
import { define, tagsOfVariant } from "./definition.ts";
import { findEnums } from "./enums.ts";
import { findSubsets } from "./narrowing.ts";
import { findPayloadTags } from "./payload-tags.ts";
import { isSparseFormat } from "./presence.ts";
import { valueType } from "./slot-type.ts";
import { gapRatesOf } from "./tolerance.ts";

/** Far more than the largest public APIs need; beyond it, data has been taken for field names. */
const MAX_TYPES = 5_000;

export interface Draft {
  readonly id: string;
  readonly subject: Subject;
  /** The slots that refer to it. A variant that only its union lists has none. */
  readonly uses: Set<Slot>;
  readonly decisions: Decision[];
  readonly fieldDecisions: Map<string, Decision[]>;
}

export interface Drafts {
  readonly roots: readonly Draft[];
  readonly definitions: ReadonlyMap<Draft, Definition>;
  readonly concerns: ReadonlyMap<Concern, readonly string[]>;
}

export function analyse({ roots, groups }: Structure, options: InferSettings): Analysis {
  const slots = roots.concat(groups.flatMap(({ shape }) => slotsOf(shape))).flatMap(withInnerSlots);
  const keepsNewTags = !options.unions || options.unknownVariants === "keep";
  const payloadTags = findPayloadTags(keepsNewTags ? [] : groups);
  return {
    options,
    marksIntegers: options.marksIntegers === true,
    payloadTags,
    enums: findEnums(
      slots.filter((slot) => !payloadTags.has(slot)),
      options,
    ),
    subsets: findSubsets(groups, options.tolerant),
    gapRates: gapRatesOf(groups),
    isSparse: isSparseFormat(groups),
  };
}

/**
 * Defines every type that can be reached from the roots. `established` names the roots that the
 * lock has as types of their own, and not as aliases.
 */
export function draftTypes(
  structure: Structure,
  analysis: Analysis,
  established: ReadonlySet<string>,
): Drafts {
  const drafts = new Map<object | string, Draft>();
  const inOrder: Draft[] = [];
  const concerns = new Map<Concern, string[]>();

  const draftOf = (subject: Subject): Draft =>
    remember(drafts, identityOf(subject, contextFor([])), () => {
      if (drafts.size === MAX_TYPES) throw tooManyTypes();
      const id = String(drafts.size);
      const draft: Draft = {
        id,
        subject,
        uses: new Set(),
        decisions: [],
        fieldDecisions: new Map(),
      };
      inOrder.push(draft);
      return draft;
    });
  const contextFor = (decisions: Decision[]): Context => ({
    ...analysis,
    refer(subject, from) {
      const draft = draftOf(subject);
      draft.uses.add(from);
      return { kind: "ref", name: draft.id };
    },
    record: (decision) => decisions.push(decision),
    warn: (about, path) => append(concerns, about, path),
  });

  // Where two roots turn out to be one type, one becomes an alias of the other. An established root
  // keeps the type, or else the first by name.
  const roots = new Map<Slot, Draft>();
  const taken = new Set<Draft>();
  const rank = ({ key }: Slot): number => (established.has(key) ? 0 : 1);
  for (const slot of structure.roots.toSorted(
    (a, b) => rank(a) - rank(b) || compareText(a.key, b.key),
  )) {
    const type = valueType(slot, [], contextFor([]));
    const own = type.kind === "ref" ? inOrder[Number(type.name)] : undefined;
    const root = own !== undefined && !taken.has(own) ? own : draftOf({ kind: "alias", slot });
    taken.add(root);
    root.uses.add(slot);
    roots.set(slot, root);
  }

  const definitions = new Map<Draft, Definition>();
  for (const draft of drafts.values()) {
    const inField = (key: string): Context =>
      contextFor(remember(draft.fieldDecisions, key, () => []));
    const definition = define(
      draft.subject,
      contextFor(draft.decisions),
      inField,
      (variant) => draftOf(variant).id,
    );
    definitions.set(draft, definition);
  }
  return { roots: structure.roots.flatMap((slot) => roots.get(slot) ?? []), definitions, concerns };
}

function identityOf(subject: Subject, context: Context): object | string {
  if (subject.kind === "shape") return subject.shape;
  if (subject.kind === "subset") return subject.subset;
  if (subject.kind === "enum") return subject.found;
  if (subject.kind === "tuple-union") return subject.variant ?? subject.slot.tupleUnion ?? subject;
  // Slots with the same `name:` hint and the same type share one alias.
  const { slot } = subject;
  const name =
    slot.holdsItself || slot.role === "root" ? undefined : findHint(slot.pool.hints, "name");
  return name ? JSON.stringify([name.argument, valueType(slot, slot.peers, context)]) : slot;
}

/** A shape's slots, except its tag fields, whose type is already settled. */
function slotsOf(shape: Shape): Slot[] {
  const fields = recordsOf(shape).flatMap((record) =>
    [...record.fields.values()]
      .filter(({ key }) => tagsOfVariant(record, key) === undefined)
      .toSorted((a, b) => compareText(a.key, b.key)),
  );
  return fields.concat(entriesOf(shape) ?? []);
}

function tooManyTypes(): ShapewrightError {
  return new ShapewrightError(
    `The samples need more than ${MAX_TYPES} named types. Keys that are data have probably been ` +
      "taken for fields: mark such objects with --hint 'PATH=map' or --hint 'PATH=unknown'.",
  );
}
