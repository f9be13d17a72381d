import { distinct, sum } from "../collections.ts";
import type { Definition } from "../model/model.ts";
import type { Decision, FieldEvidence, TypeEvidence } from "./evidence.ts";
import { outermost, type Shape, type Slot } from "./structure.ts";
import type { Draft } from "./typing/drafts.ts";
import { timesPresent } from "./typing/presence.ts";

export function evidenceFor(
  draft: Draft,
  definition: Definition,
  isRecursive: boolean,
): TypeEvidence {
  const { subject, uses, decisions, fieldDecisions } = draft;
  const shape = subject.kind === "shape" ? subject.shape : undefined;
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
  if (subject.kind === "enum")
    own.push(overruled({ kind: "enum", path, evidence: subject.found.reason }, "string"));
  if (shape?.variantOf === undefined && paths.length > 1)
    own.push(sharing(slots, paths, isRecursive));

  const seen = shape?.objects.length ?? sum(slots, ({ observations }) => observations.length);
  return { seen, paths, decisions: [...own, ...decisions], fields };
}

function shapeDecisions(shape: Shape, path: string): Decision[] {
  const decisions: Decision[] = [];
  if (shape.reason !== undefined) {
    const isUnion = shape.kind === "union";
    const decision: Decision = { kind: isUnion ? "union" : "map", path, evidence: shape.reason };
    decisions.push(overruled(decision, isUnion ? "no-union" : "object"));
  }
  if (shape.variantOf !== undefined && shape.objects.length === 1)
    decisions.push({
      kind: "thin",
      path,
      evidence: "this variant was seen once, so its optional fields look required",
    });
  return decisions;
}

/** What a hint decided needs no other hint to overrule it. */
function overruled(decision: Decision, hint: string): Decision {
  const isHinted = decision.evidence.startsWith("the hint ");
  return isHinted ? decision : { ...decision, overrule: `${decision.path}=${hint}` };
}

function sharing(slots: readonly Slot[], paths: readonly string[], isRecursive: boolean): Decision {
  const [path = "$", second = path] = paths;
  const keys = distinct(slots.map(({ key }) => key));
  const why =
    keys.length === 1 ? "the same key and like content" : "content too alike to be chance";
  return {
    kind: isRecursive ? "recursive" : "shared",
    path,
    evidence: isRecursive
      ? "what it holds has its own shape again"
      : `${paths.length} places have ${why}`,
    overrule: `${second}=name:NewName`,
  };
}
