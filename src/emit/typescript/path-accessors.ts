import { groupBy } from "../../collections.ts";
import type { Model } from "../../model/model.ts";
import { firstFree, namePathAccessors } from "../../name/functions.ts";
import type { AccessorForm } from "../../options/options.ts";
import {
  VALUE,
  type Declaration,
  type Parameter,
  type Property,
  type Signature,
} from "./declaration.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import { ref, type Plan } from "./plan.ts";
import { shapeOf } from "./shapes.ts";
import { call, list, returns } from "./syntax.ts";
import { propertyName, stringLiteral } from "./text.ts";
import { union } from "./types.ts";

const COMMENTS: Readonly<Record<AccessorForm, string>> = {
  get: "The value at a path, or why there is none. Only the way to it and the value are checked.",
  must: "The value at a path. Throws a `DecodeError` if it is absent or invalid.",
  default: "The value at a path, or the fallback if it is absent, `null` or invalid.",
  ptr: "The value at a path: `undefined` if a step is absent, and `null` if one is `null`.",
  "must-ptr":
    "The value at a path, `undefined` or `null`. Throws a `DecodeError` if it is invalid.",
  "ptr-default": "The value at a path or `null`, or the fallback if it is absent or invalid.",
};

/** One family of accessors for each root, such as `getFromOrder(payload, "customer.name")`. */
export function declarePathAccessors(plan: Plan, decoded: Model): Declaration[] {
  const nameOf = namePathAccessors(plan.model.roots, plan.scope);
  const jsonKeys = declareJsonKeys(plan, decoded);
  const path = firstFree("P", (candidate) => plan.scope.has(candidate));
  const accessors = plan.model.roots.flatMap((root) => {
    const typeArguments = [generated(root), path, ...jsonKeys.map(({ name }) => generated(name))];
    const typeOf = (name: string): Doc => [library(name), list("<", typeArguments, ">")];
    const parameters: Parameter[] = [VALUE, ["path", typeOf("PathIn")]];
    return plan.options.accessors.map((form): Declaration => {
      const syntax = formSyntax(form, typeOf("ValueAt"), shapeOf(plan, ref(root)));
      return {
        name: nameOf(form, root),
        section: "accessors",
        owner: root,
        comment: COMMENTS[form],
        kind: "function",
        typeParameters: [[`const ${path} extends `, library("Path")]],
        parameters: [...parameters, ...syntax.parameters],
        returns: syntax.returns,
        body: [returns(syntax.value)],
      };
    });
  });
  return [...jsonKeys, ...accessors];
}

function formSyntax(form: AccessorForm, type: Doc, shape: Doc): Signature & { value: Doc } {
  const args = ["value", "path", shape];
  const ptr = form.includes("ptr") ? ['"ptr"'] : [];
  const given = ptr.length > 0 ? [type, " | null | undefined"] : type;
  const result = call(library("getAt"), ...args, ...ptr);
  switch (form) {
    case "get":
    case "ptr":
      return { parameters: [], returns: [library("Result"), "<", given, ">"], value: result };
    case "must":
    case "must-ptr":
      return { parameters: [], returns: given, value: call(library("must"), result) };
    case "default":
    case "ptr-default": {
      const set = ptr.length > 0 ? [type, " | null"] : [global("Exclude"), "<", type, ", null>"];
      return {
        parameters: [["fallback", [library("Fallback"), "<", set, ">"]]],
        returns: set,
        value: call(library(ptr.length > 0 ? "getAtPtrOrDefault" : "getAtOr"), ...args, "fallback"),
      };
    }
  }
}

/**
 * A path has the keys of the JSON, while its type is looked up in the decoded types. This table leads
 * from one to the other where they differ: `unitPrice: "unit_price"`, or `unknownFields: never`.
 */
function declareJsonKeys(plan: Plan, decoded: Model): Declaration[] {
  const pairs = [...plan.model.definitions].flatMap(([name, definition]) => {
    if (definition.kind !== "object") return [];
    return definition.fields.map(({ key }) => ({ key, property: plan.propertyName(name, key) }));
  });
  const keysOf = groupBy(pairs, ({ property }) => property);
  const names = [...decoded.definitions.values()].flatMap((definition) =>
    definition.kind === "object" ? definition.fields.map(({ key }) => key) : [],
  );
  const properties = [...new Set(names)].flatMap((property): Property[] => {
    const keys = [...new Set(keysOf.get(property)?.map(({ key }) => key))];
    if (keys.length === 1 && keys[0] === property) return [];
    const type = keys.length === 0 ? "never" : union(keys.map(stringLiteral));
    return [{ name: propertyName(property), type }];
  });
  if (properties.length === 0 || plan.options.accessors.length === 0) return [];
  const name = plan.scope.claim("JsonKeys");
  const comment = "The key that a path has for a property, where the two differ.";
  return [{ name, section: "types", owner: name, comment, kind: "interface", properties }];
}
