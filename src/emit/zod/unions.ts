import { definitionOf, selectingValues } from "../../model/graph.ts";
import type { KeyUnion, Literal, TagUnion, UnionDefinition } from "../../model/model.ts";
import type { Doc } from "../typescript/doc.ts";
import { list, objectLiteral, multilineList } from "../typescript/syntax.ts";
import { entryName, literalText, stringLiteral } from "../typescript/text.ts";
import { assigned, type Chain, chainDoc, helper, helperOf, method } from "./chain.ts";
import { neededAtLoad } from "./order.ts";
import { isInheritedKey, type Context } from "./plan.ts";
import { listOf, literalSchema, reference, zodOf } from "./schemas.ts";

export function unionSchema(context: Context, name: string, union: UnionDefinition): Chain {
  // The variants exclude each other, so `z.union` may try them all. But in a recursive type each
  // would report a fault deep inside, and the error would double in size at every level. So there a
  // helper, `gate`, tries a variant only if the value at `at` selects it.
  const gated = (gate: string, at: Doc, values: readonly Literal[], variant: string): Chain => {
    const schema = reference(context, variant);
    if (!context.cycle.has(variant)) return schema;
    return helper(gate, at, list("[", values.map(literalText), "]"), chainDoc(schema));
  };
  switch (union.by) {
    case "tag":
      return withNewTags(context, name, union);
    case "kind": {
      const key = stringLiteral(union.key);
      return zodOf(
        "union",
        listOf(union.variants.map((one) => gated("whereKind", key, one.kinds, one.name))),
      );
    }
    case "position": {
      const index = String(union.index);
      return zodOf(
        "union",
        listOf(union.variants.map((one) => gated("whereItem", index, one.tags, one.name))),
      );
    }
    case "key":
      return keyUnionSchema(context, name, union);
  }
}

function keyUnionSchema(context: Context, name: string, union: KeyUnion): Chain {
  const marker = context.fallbacks.get(name)?.marker;
  const entries = union.variants.map(({ key, name }) => {
    const schema = reference(context, name);
    const variant =
      key === marker ? helper("heldUnder", stringLiteral(key), chainDoc(schema)) : schema;
    return [entryName(key), ":", assigned(variant)];
  });
  const variants = multilineList("{", entries, "}");
  return marker === undefined
    ? helperOf("oneKeyOf", variants)
    : helper("oneKeyOf", variants, stringLiteral(marker));
}

/** A union by tag. If it has a fallback, that variant takes the tags that no sample had. */
function withNewTags(context: Context, name: string, union: TagUnion): Chain {
  const schema = tagUnionSchema(context, union);
  const fallback = context.fallbacks.get(name);
  if (fallback === undefined) return schema;
  const object = definitionOf(context.model, fallback.name);
  // The last field of a fallback holds the object as it was sent.
  const original = (object.kind === "object" && object.fields.at(-1)?.key) || "original";
  const known = union.variants.slice(0, -1).flatMap(({ tags }) => selectingValues(tags));
  const settings = [
    ...(fallback.marker === "$unknown" ? [] : [`marker: ${stringLiteral(fallback.marker)}`]),
    ...(original === "original" ? [] : [`original: ${stringLiteral(original)}`]),
    ...(canDiscriminate(union) ? [] : [["known: ", list("[", known.map(literalText), "]")]]),
  ];
  const last = settings.length === 0 ? [] : [objectLiteral(settings)];
  return helper("keepNewTags", stringLiteral(union.key), chainDoc(schema), ...last);
}

function tagUnionSchema(context: Context, union: TagUnion): Chain {
  if (!canDiscriminate(union))
    return zodOf("union", listOf(union.variants.map(({ name }) => reference(context, name))));
  const key = stringLiteral(union.key);
  const options = union.variants.map(({ name, tags }) => {
    const schema = reference(context, name);
    if (exposesTags(context, name)) return schema;
    const tag = tags.length === 0 ? method(literalSchema(tags), "optional") : literalSchema(tags);
    return helper("whereTag", key, chainDoc(tag), chainDoc(schema));
  });
  return zodOf("discriminatedUnion", key, listOf(options));
}

/** Zod cannot see that a tag such as `constructor` is absent. */
function canDiscriminate({ key, variants }: TagUnion): boolean {
  const isTagMissed = variants.some(({ tags }) => tags.length === 0);
  return !(isTagMissed && isInheritedKey(key));
}

/** Whether Zod can see a variant's tags: it is an object, or a discriminated union of objects. */
function exposesTags(context: Context, name: string): boolean {
  const definition = definitionOf(context.model, name);
  // An object whose `catchall` names a type may be in a cycle, and so be hidden behind `z.lazy`.
  if (definition.kind === "object") return neededAtLoad(definition).length === 0;
  return (
    definition.kind === "union" &&
    definition.by === "tag" &&
    canDiscriminate(definition) &&
    !context.fallbacks.has(name) &&
    definition.variants.every((variant) => exposesTags(context, variant.name))
  );
}
