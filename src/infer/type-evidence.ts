// Gathers the reasons behind one named type, for `explain`.
import { distinct, sum } from "../collections.ts";
import type { Definition } from "../model/model.ts";
import { type Decision, decisionOn, type FieldEvidence, type TypeEvidence } from "./evidence.ts";
import type { Offer } from "./offers.ts";
import { arraysIn, nonNullKindsIn, sizeOf } from "./pool.ts";
import { outermost, type Shape, type Slot } from "./structure.ts";
import type { Subject } from "./typing/context.ts";
import type { Draft } from "./typing/drafts.ts";
import { timesPresent } from "./typing/presence.ts";

export function evidenceFor(
  draft: Draft,
  definition: Definition,
  isRecursive: boolean,
  offer: Offer,
): TypeEvidence {
  const offered = ({ overrule: wanted, ...decision }: Decision): Decision => {
    const overrule = wanted && offer(wanted);
    return overrule === undefined ? decision : { ...decision, overrule };
  };
  const { decisions, fields, ...rest } = gather(draft, definition, isRecursive);
  return {
    ...rest,
    decisions: decisions.map(offered),
    fields: new Map(
      [...fields].map(([key, field]) => [
        key,
        { ...field, decisions: field.decisions.map(offered) },
      ]),
    ),
  };
}

function gather(draft: Draft, definition: Definition, isRecursive: boolean): TypeEvidence {
  const { subject, uses, decisions, fieldDecisions } = draft;
  const shape = subject.kind === "shape" ? subject.shape : undefined;
  if (subject.kind === "tuple-union") return evidenceForTupleUnion(subject, decisions);
  const slots = shape?.variantOf === undefined ? [...uses] : outermost(shape).places;
  const paths = distinct(slots.map(({ path }) => path));
  const [path = "$"] = paths;

  const fields = new Map<string, FieldEvidence>();
  if (shape?.kind === "record" && definition.kind === "object")
    for (const { key } of definition.fields) {
      const slot = shape.fields.get(key);
      fields.set(key, {
        present: slot ? timesPresent(slot) : 0,
        decisions: fieldDecisions.get(key) ?? [],
      });
    }

  const own: Decision[] = shape === undefined ? [] : shapeDecisions(shape, path);
  if (subject.kind === "enum") own.push(decisionOn("enum", path, subject.found.reason, "string"));
  if (subject.kind === "subset") {
    const { union, variants, margin } = subject.subset;
    const text = `only ${variants.length} of the ${union.variants.length} variants of a shared union stand here`;
    own.push(decisionOn("union", path, { text, margin }, "no-union"));
  }
  if (shape?.variantOf === undefined && paths.length > 1)
    own.push(sharing(slots, paths, isRecursive));

  const seen = shape ? sizeOf(shape.objects) : sum(slots, ({ pool }) => sizeOf(pool));
  return { seen, paths, decisions: [...own, ...decisions], fields };
}

function evidenceForTupleUnion(
  { slot: { pool, path, tupleUnion }, variant }: Extract<Subject, { kind: "tuple-union" }>,
  decisions: readonly Decision[],
): TypeEvidence {
  const own = tupleUnion && !variant ? [decisionOn("union", path, tupleUnion.reason, "array")] : [];
  const seen = sizeOf(variant?.arrays ?? arraysIn(pool));
  return { seen, paths: [path], decisions: [...own, ...decisions], fields: new Map() };
}

function shapeDecisions(shape: Shape, path: string): Decision[] {
  const decisions: Decision[] = [];
  const [kind, hint] =
    shape.kind === "union" ? (["union", "no-union"] as const) : (["map", "object"] as const);
  if (shape.reason !== undefined) decisions.push(decisionOn(kind, path, shape.reason, hint));
  if (shape.kind === "record" && shape.runnerUp !== undefined)
    decisions.push(decisionOn("doubt", path, shape.runnerUp, shape.runnerUp.hint));
  if (shape.variantOf !== undefined && sizeOf(shape.objects) === 1)
    decisions.push({
      kind: "thin",
      path,
      evidence: "this variant was seen once, so its optional fields look required",
    });
  return decisions;
}

function sharing(slots: readonly Slot[], paths: readonly string[], isRecursive: boolean): Decision {
  const [path = "$"] = paths;
  // At a place that is `string | User`, a `name:` hint would name the whole and not the object.
  const isMixed = (at: string): boolean =>
    slots.some((slot) => slot.path === at && nonNullKindsIn(slot.pool).length > 1);
  const second = [...paths.slice(1), path].find((at) => !isMixed(at));
  const keys = distinct(slots.map(({ key }) => key));
  const why =
    keys.length === 1 ? "the same key and like content" : "content too alike to be chance";
  return {
    kind: isRecursive ? "recursive" : "shared",
    path,
    evidence: isRecursive
      ? "what it holds has its own shape again"
      : `${paths.length} places have ${why}`,
    ...(second !== undefined && { overrule: `${second}=name:NewName` }),
  };
}
