import { distinct } from "../../collections.ts";
import type { Definition, Field, Literal, Type, UnionDefinition } from "../../model/model.ts";
import { defaultValueOf, findHint, hintError } from "../../hints/hint.ts";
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
import { isOptional, unseenCommonFields } from "./presence.ts";
import { slotType, valueType } from "./slot-type.ts";

/** `inField` gives the context that files its decisions under one key. */
export function define(
  subject: Subject,
  context: Context,
  inField: (key: string) => Context,
  nameOfVariant: (shape: RecordShape | UnionShape) => string,
): Definition {
  switch (subject.kind) {
    case "enum":
      return { kind: "enum", members: subject.found.members, open: subject.found.open };
    case "subset":
      return defineUnion(subject.subset, nameOfVariant);
    case "alias":
      return { kind: "alias", type: valueType(subject.slot, subject.slot.peers, context) };
    case "shape": {
      const { shape } = subject;
      if (shape.kind === "union") return defineUnion(shape, nameOfVariant);
      if (shape.kind === "map")
        return {
          kind: "alias",
          type: { kind: "map", values: slotType(valuesOf(shape), [], context) },
        };
      const fields = [
        ...[...shape.fields.values()].map((slot) => defineField(shape, slot, inField(slot.key))),
        ...unseenCommonFields(shape).map((slot) => borrowField(slot, inField(slot.key))),
      ];
      const rest = shape.rest && slotType(shape.rest, [], context);
      return { kind: "object", fields, ...(rest && { rest }) };
    }
  }
}

function defineUnion(
  union: { readonly variants: readonly (RecordShape | UnionShape)[] },
  nameOf: (shape: RecordShape | UnionShape) => string,
): UnionDefinition {
  const variants = union.variants.flatMap((shape) => {
    const selector = shape.variantOf?.selector;
    return selector === undefined ? [] : [{ name: nameOf(withoutLoneUnions(shape)), ...selector }];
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
  const tags = tagsAt(record, key);
  const loosening = findHint(hints, "optional", "nullable", "default", "unknown", "raw");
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

export function tagsAt(record: RecordShape, key: string): Literal[] | undefined {
  const selector = selectorsOf(record).find((each) => each.by === "tag" && each.key === key);
  return selector?.by === "tag" ? distinct(selector.tags) : undefined;
}

function borrowField({ key, peers }: Slot, context: Context): Field {
  const nobody: Slot = {
    key,
    path: peers[0]?.path ?? "",
    role: "field",
    link: key,
    nesting: 0,
    owner: undefined,
    pool: poolOf([]),
    peers,
  };
  return { key, type: slotType(nobody, peers, context), optional: true };
}
