// A union is a struct around an interface that only its variants implement. The struct can have
// methods, as an interface cannot, and a type switch over the variants is complete.
import { listSome } from "../../collections.ts";
import { membersOf, wireKinds } from "../../model/graph.ts";
import type { JsonKind } from "../../model/json.ts";
import type { Type, UnionDefinition } from "../../model/model.ts";
import { isNullable } from "../common/types.ts";
import { codingMethods, type Declared } from "./methods.ts";
import type { Context } from "./representation.ts";
import { block, comment, emptyFunctions, goAny, goString, switchOn } from "./text.ts";

/** The `switch` that picks a variant when JSON is read. */
interface Selection {
  /** What it switches on, such as `c.tagAt("type")`. */
  readonly head: string;
  readonly variants: readonly { readonly name: string; readonly values: readonly string[] }[];
  /** The statement of its `default`. */
  readonly otherwise: string | undefined;
  readonly isNullable?: boolean;
}

const MAX_NAMED_VARIANTS = 6;

export function declareUnion(name: string, union: UnionDefinition, context: Context): Declared {
  return declare(name, selectionOf(union, context.fallbacks.has(name)), context);
}

/** A union by JSON kind, like `string | number`. Each member other than `null` must be a `ref`. */
export function declareChoice(name: string, type: Type, context: Context): Declared {
  const variants = membersOf(type).flatMap((member) =>
    member.kind === "ref" ? [{ name: member.name, kinds: wireKinds(context.model, member) }] : [],
  );
  const selection = { ...byKind("c.kind()", "c", variants), isNullable: isNullable(type) };
  return declare(name, selection, context);
}

function selectionOf(union: UnionDefinition, isOpen: boolean): Selection {
  if (union.by === "kind") {
    const key = goString(union.key);
    return byKind(`c.kindAt(${key})`, `c.moveTo(${key})`, union.variants);
  }
  if (union.by === "key") {
    const keys = union.variants.map(({ key }) => goString(key));
    return {
      head: `c.keyAmong(${[isOpen, ...keys].join(", ")})`,
      variants: union.variants.map(({ name, key }) => ({ name, values: [goString(key)] })),
      otherwise: undefined,
    };
  }
  const step = union.by === "tag" ? goString(union.key) : union.index;
  const known = union.variants.flatMap(({ tags }) => tags.map(goAny));
  return {
    head: `c.tagAt(${step})`,
    variants: union.variants.map(({ name, tags }) => ({
      name,
      values: tags.length > 0 ? tags.map(goAny) : ["nil"],
    })),
    otherwise: `c.moveTo(${step}).refuseTag(${known.join(", ")})`,
  };
}

function byKind(
  head: string,
  coder: string,
  variants: readonly { readonly name: string; readonly kinds: readonly JsonKind[] }[],
): Selection {
  const expected = variants.flatMap(({ kinds }) => kinds).join(" | ");
  return {
    head,
    variants: variants.map(({ name, kinds }) => ({ name, values: kinds.map(goString) })),
    otherwise: `${coder}.refuse(${goString(expected)})`,
  };
}

function declare(name: string, selection: Selection, { claim, fallbacks }: Context): Declared {
  const fallback = fallbacks.get(name);
  const variants = [
    ...selection.variants.map((variant) => variant.name),
    ...(fallback ? [fallback] : []),
  ];
  const [sealed, marker] = [claim(`${name}Variant`), `is${name}`];
  const listed = listSome(
    variants.map((variant) => `*${variant}`),
    MAX_NAMED_VARIANTS,
  );
  const holds = `${name} holds one of ${listed}${selection.isNullable ? ", or nil for null" : ""}.`;
  return {
    types: [
      comment(holds) + block(`type ${name} struct`, [`Value ${sealed}`]),
      block(`type ${sealed} interface`, ["jsonVariant", `${marker}()`]),
      emptyFunctions(variants.map((variant) => `func (*${variant}) ${marker}()`)),
    ],
    accessors: variants.map((variant) =>
      block(`func (v *${name}) As${variant}() (variant *${variant})`, [
        block("if v != nil", [`variant, _ = v.Value.(*${variant})`]),
        "return variant",
      ]),
    ),
    methods: codingMethods(name, [
      ...(selection.isNullable ? [block("if c.codesNull(v.Value == nil)", ["return"])] : []),
      block("if c.isReading", [switchOn(selection.head, casesOf(selection, fallback))]),
      "c.codeVariant(v.Value)",
    ]),
  };
}

function casesOf(
  { variants, otherwise }: Selection,
  fallback: string | undefined,
): [string, string][] {
  const choose = (variant: string): string => `v.Value = new(${variant})`;
  // Tags that differ only in half a surrogate pair are equal in Go, which refuses a repeated case.
  const seen = new Set<string>();
  const cases = variants.flatMap(({ name, values }): [string, string][] => {
    const own = values.filter((value) => seen.size < seen.add(value).size);
    return own.length === 0 ? [] : [[`case ${own.join(", ")}`, choose(name)]];
  });
  const last = fallback === undefined ? otherwise : choose(fallback);
  return last === undefined ? cases : [...cases, ["default", last]];
}
