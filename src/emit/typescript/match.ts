import { definitionOf, selectingValues } from "../../model/graph.ts";
import type { Literal, Model, UnionDefinition } from "../../model/model.ts";
import { firstFree, upperFirst } from "../../name/functions.ts";
import type { Declaration } from "./declaration.ts";
import { generated, library, type Doc } from "./doc.ts";
import type { Plan } from "./plan.ts";
import { call, ifThen, returns, switchOn } from "./syntax.ts";
import { literalText, member, propertyName, stringLiteral } from "./text.ts";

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
      name: propertyName(label),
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
  const result = firstFree("R", (candidate) => plan.scope.has(candidate));
  const byTag = generated(plan.exportName("byTag", name));
  return {
    name: plan.exportName("match", name),
    section: "decoders",
    owner: name,
    kind: "function",
    typeParameter: { name: result },
    parameters: [
      ["value", generated(name)],
      ["handlers", [library("Handlers"), "<", byTag, `, ${result}>`]],
    ],
    returns: result,
    body: matchBody(plan, decoded, union),
  };
}

function matchBody(plan: Plan, decoded: Model, union: UnionDefinition): Doc[] {
  const branches = branchesOf(union);
  const handle = ({ label }: Branch): Doc => call(member("handlers", label), "value");
  if (union.by === "tag" || union.by === "position") {
    const cases = branches.map((branch) => ({
      labels: [literalText(branch.selector)],
      result: handle(branch),
    }));
    return [
      switchOn(union.by === "tag" ? member("value", union.key) : `value[${union.index}]`, cases),
    ];
  }

  const narrowsByIn =
    union.by === "key" &&
    union.variants.every(({ name, key }) => !(key in Object.prototype) && isClosed(decoded, name));
  return branches.map((branch, index) => {
    if (index === branches.length - 1) return returns(handle(branch));
    const test = narrowsByIn
      ? `${literalText(branch.selector)} in value`
      : call(generated(plan.exportName("is", branch.variant)), "value");
    return ifThen(test, returns(handle(branch)));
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
