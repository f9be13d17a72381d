// Makes the definition of one named type: the fields of an object, the variants of a union.
import { distinct } from "../../collections.ts";
import type { Definition, Field, Literal, Type, UnionDefinition } from "../../model/model.ts";
import { defaultValueOf, findHint, hintError, isSweeping } from "../../hints/hint.ts";
import { overfullTagsIn } from "../layout/tag-values.ts";
import { poolOf } from "../pool.ts";
import {
  type RecordShape,
  selectorsOf,
  type Slot,
  type UnionShape,
  valuesOf,
  withoutLoneUnions,
} from "../structure.ts";
import type { Context, Subject } from "./context.ts";
import {
  fieldsOfEveryOther,
  isOptional,
  isSometimesAbsent,
  unseenCommonFields,
} from "./presence.ts";
import { slotType, valueType } from "./slot-type.ts";

/** `inField` gives a context that records its decisions as those of one field, for `explain`. */
export function define(
  subject: Subject,
  context: Context,
  inField: (key: string) => Context,
  idOf: (variant: Subject) => string,
): Definition {
  switch (subject.kind) {
    case "enum":
      return { kind: "enum", members: subject.found.members, open: subject.found.open };
    case "subset":
      return defineUnion(subject.subset, idOf);
    case "tuple-union":
      return defineTupleUnion(subject, context, idOf);
    case "alias":
      return { kind: "alias", type: valueType(subject.slot, subject.slot.peers, context) };
    case "shape": {
      const { shape } = subject;
      if (shape.kind === "union") return defineUnion(shape, idOf);
      if (shape.kind === "map")
        return {
          kind: "alias",
          type: { kind: "map", values: slotType(valuesOf(shape), [], context) },
        };
      if (
        shape.variantOf === undefined &&
        context.options.unions &&
        shape.objects.hints.length === 0
      )
        for (const key of overfullTagsIn(shape.objects))
          context.warn("many-tags", shape.fields.get(key)?.path ?? key);
      const fields = [
        ...unseenTags(shape),
        ...[...shape.fields.values()].map((slot) => defineField(shape, slot, inField(slot.key))),
        ...unseenCommonFields(shape).map((slot) => borrowField(slot, inField(slot.key), true)),
        ...fieldsOfEveryOther(shape).map((slot) =>
          borrowField(slot, inField(slot.key), slot.peers.some(isSometimesAbsent)),
        ),
      ];
      const rest = shape.rest && slotType(shape.rest, [], context);
      return { kind: "object", fields, ...(rest && { rest }) };
    }
  }
}

function defineTupleUnion(
  { slot, variant }: Extract<Subject, { kind: "tuple-union" }>,
  context: Context,
  idOf: (variant: Subject) => string,
): Definition {
  const { index = 0, variants = [] } = slot.tupleUnion ?? {};
  if (variant !== undefined) {
    const items = variant.positions
      .map((position) => slotType(position, [], context))
      .toSpliced(index, 0, { kind: "literal", values: [variant.tag] });
    return { kind: "alias", type: { kind: "tuple", items } };
  }
  const named = variants.map((each) => ({
    name: idOf({ kind: "tuple-union", slot, variant: each }),
    tags: [each.tag],
  }));
  return { kind: "union", by: "position", index, variants: named };
}

/**
 * The tag fields that no object of a variant has: it is the variant for objects without a tag, or a
 * `tags:` hint added it.
 */
function unseenTags(record: RecordShape): Field[] {
  return selectorsOf(record).flatMap((selector): Field[] => {
    if (selector.by !== "tag" || record.fields.has(selector.key)) return [];
    const { key, tags } = selector;
    return [{ key, type: { kind: "literal", values: tags }, optional: tags.length === 0 }];
  });
}

function defineUnion(
  union: { readonly variants: readonly (RecordShape | UnionShape)[] },
  idOf: (variant: Subject) => string,
): UnionDefinition {
  const variants = union.variants.flatMap((shape) => {
    const selector = shape.variantOf?.selector;
    return selector === undefined
      ? []
      : [{ name: idOf({ kind: "shape", shape: withoutLoneUnions(shape) }), ...selector }];
  });
  const key = variants[0]?.key ?? "";
  const byTag = variants.filter((variant) => variant.by === "tag");
  const byKind = variants.filter((variant) => variant.by === "kind");
  if (byTag.length > 0)
    return {
      kind: "union",
      by: "tag",
      key,
      variants: byTag.map(({ name, tags }) => ({ name, tags })),
    };
  if (byKind.length > 0)
    return {
      kind: "union",
      by: "kind",
      key,
      variants: byKind.map(({ name, kind }) => ({ name, kinds: [kind] })),
    };
  return {
    kind: "union",
    by: "key",
    variants: variants.map(({ name, key: own }) => ({ name, key: own })),
  };
}

function defineField(record: RecordShape, slot: Slot, context: Context): Field {
  const { key } = slot;
  const { hints } = slot.pool;
  const tags = tagsOfVariant(record, key);
  const loosening = findHint(
    hints.filter((hint) => !isSweeping(hint)),
    "optional",
    "nullable",
    "default",
    "unknown",
    "raw",
  );
  if (
    loosening !== undefined &&
    selectorsOf(record).some((each) => each.key === key && each.by !== "key")
  )
    throw hintError(
      loosening,
      "applies to the key that selects a variant, which every variant needs.",
    );

  const isKindSelector = selectorsOf(record).some((each) => each.key === key && each.by === "kind");
  const type: Type = tags
    ? { kind: "literal", values: tags }
    : slotType(isKindSelector ? { ...slot, peers: [] } : slot, slot.peers, context);
  const optional = isOptional(record, slot, context);
  const fallback = findHint(hints, "default");
  return { key, type, optional, ...(fallback && { default: defaultValueOf(fallback) }) };
}

export function tagsOfVariant(record: RecordShape, key: string): Literal[] | undefined {
  const selector = selectorsOf(record).find((each) => each.by === "tag" && each.key === key);
  return selector?.by === "tag" ? distinct(selector.tags) : undefined;
}

/** A field that this variant never showed, typed as the other variants have it. */
function borrowField({ key, peers }: Slot, context: Context, optional: boolean): Field {
  const nobody: Slot = {
    key,
    path: peers[0]?.path ?? "",
    role: "field",
    keyInOwner: key,
    nesting: 0,
    owner: undefined,
    pool: poolOf([]),
    peers,
  };
  return { key, type: slotType(nobody, peers, context), optional };
}
