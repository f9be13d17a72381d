// Writes `matchPet(pet, { cat: …, dog: … })` for a union, and the `PetByTag` that types it.
import { definitionOf, selectingValues } from "../../model/graph.ts";
import type { Literal, Model, UnionDefinition } from "../../model/model.ts";
import { upperFirst } from "../../words/identifiers.ts";
import { firstFree } from "../common/names.ts";
import type { Declaration, Parameter } from "./declaration.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import type { Plan } from "./plan.ts";
import { call, ifThen, list, returns } from "./syntax.ts";
import { literalText, member, propertyKey, stringLiteral } from "./text.ts";

/** One handler of a `match` function. */
interface Branch {
  readonly label: string;
  readonly variant: string;
  readonly selector: Literal | undefined;
}

export function declareByTag(plan: Plan, name: string, union: UnionDefinition): Declaration {
  return {
    name: plan.exportName("byTag", name),
    section: "types",
    owner: name,
    kind: "interface",
    properties: branchesOf(union).map(({ label, variant }) => ({
      name: propertyKey(label),
      type: generated(variant),
    })),
  };
}

export function declareMatch(
  plan: Plan,
  decoded: Model,
  name: string,
  union: UnionDefinition,
): Declaration {
  const [result = "", tag = "", unset = ""] = ["R", "Tag", "Unset"].map((wanted) =>
    firstFree(wanted, (candidate) => plan.scope.has(candidate)),
  );
  const byTag = generated(plan.exportName("byTag", name));
  const value: Parameter = ["value", generated(name)];
  const typeOf = (helper: string, ...rest: string[]): Doc => [
    library(helper),
    list("<", [byTag, ...rest], ">"),
  ];
  return {
    name: plan.exportName("match", name),
    section: "decoders",
    owner: name,
    comment:
      "Calls the variant's handler. With a third argument for the rest, some may be left out.",
    kind: "function",
    // One overload only: with more, passing `matchPet` to a generic function would lose its type
    // parameters.
    overloads: [
      {
        typeParameters: [
          result,
          [`${tag} extends `, typeOf("TagOf"), " = never"],
          [`${unset} extends `, global("Partial"), "<", byTag, "> = {}"],
        ],
        parameters: [value, ["...handlers", typeOf("MatchArguments", tag, unset, result)]],
        returns: result,
      },
    ],
    parameters: [value, ["handlers", "object"], ["otherwise?", "unknown"]],
    returns: "unknown",
    body: matchBody(plan, decoded, union),
  };
}

function matchBody(plan: Plan, decoded: Model, union: UnionDefinition): Doc[] {
  const branches = branchesOf(union);
  const handle = (label: string): Doc =>
    returns(call(library("dispatch"), "value", label, "handlers", "otherwise"));
  const handleIf = (test: Doc, { label }: Branch): Doc =>
    ifThen(test, handle(stringLiteral(label)));
  if (union.by === "tag" || union.by === "position") {
    const tag = union.by === "tag" ? member("value", union.key) : `value[${union.index}]`;
    const quoted = branches.filter(({ label, selector }) => label !== String(selector));
    return [
      ...quoted.map((branch) => handleIf(`${tag} === ${literalText(branch.selector)}`, branch)),
      handle(tag),
    ];
  }

  const narrowsByIn =
    union.by === "key" &&
    union.variants.every(({ name, key }) => !(key in Object.prototype) && isClosed(decoded, name));
  return branches.map((branch, index) => {
    if (index === branches.length - 1) return handle(stringLiteral(branch.label));
    const test = narrowsByIn
      ? `${literalText(branch.selector)} in value`
      : call(generated(plan.exportName("is", branch.variant)), "value");
    return handleIf(test, branch);
  });
}

/** An index signature has every key, so `in` cannot rule its type out. */
function isClosed(model: Model, name: string): boolean {
  const definition = definitionOf(model, name);
  if (definition.kind !== "union") return definition.kind === "object" && !definition.rest;
  return definition.variants.every((variant) => isClosed(model, variant.name));
}

function branchesOf(union: UnionDefinition): Branch[] {
  switch (union.by) {
    case "tag":
    case "position": {
      const all = union.variants.flatMap(({ tags }) => selectingValues(tags));
      // The tags 1 and "1" would share a key, so the string keeps its quotes.
      const labelOf = (tag: Literal | undefined): string =>
        typeof tag === "string" && all.some((other) => other !== tag && String(other) === tag)
          ? stringLiteral(tag)
          : String(tag);
      return union.variants.flatMap(({ name, tags }) =>
        selectingValues(tags).map((tag) => ({ label: labelOf(tag), variant: name, selector: tag })),
      );
    }
    case "key":
      return union.variants.map(({ name, key }) => ({ label: key, variant: name, selector: key }));
    case "kind":
      return union.variants.map(({ name, kinds }) => {
        const label = kinds
          .map((kind, index) => (index === 0 ? kind : upperFirst(kind)))
          .join("Or");
        return { label, variant: name, selector: label };
      });
  }
}
