import { ref } from "../common/types.ts";
import type { Model } from "../../model/model.ts";
import { namePathAccessors } from "./export-names.ts";
import { firstFree } from "../common/names.ts";
import type { AccessorForm } from "../../options/options.ts";
import { VALUE, type Declaration, type Parameter, type Signature } from "./declaration.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import { declareEscapedLetters, declareJsonKeys } from "./json-keys.ts";
import type { Plan } from "./plan.ts";
import { shapeOf } from "./shapes.ts";
import { call, list, returns } from "./syntax.ts";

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
  const tables = [...declareJsonKeys(plan, decoded), ...declareEscapedLetters(plan, decoded)];
  const path = firstFree("P", (candidate) => plan.scope.has(candidate));
  const accessors = plan.model.roots.flatMap((root) => {
    const typeOf = (name: string): Doc => [library(name), list("<", [generated(root), path], ">")];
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
  return [...tables, ...accessors];
}

function formSyntax(form: AccessorForm, type: Doc, shape: Doc): Signature & { value: Doc } {
  const args = ["value", "path", shape];
  const isPtr = form.includes("ptr");
  const given = isPtr ? [type, " | null | undefined"] : type;
  const result = call(library("getAt"), ...args, ...(isPtr ? ['"ptr"'] : []));
  switch (form) {
    case "get":
    case "ptr":
      return { parameters: [], returns: [library("Result"), "<", given, ">"], value: result };
    case "must":
    case "must-ptr":
      return { parameters: [], returns: given, value: call(library("must"), result) };
    case "default":
    case "ptr-default": {
      const set = isPtr ? [type, " | null"] : [global("Exclude"), "<", type, ", null>"];
      return {
        parameters: [["fallback", [library("Fallback"), "<", set, ">"]]],
        returns: set,
        value: call(library(isPtr ? "getAtPtrOrDefault" : "getAtOr"), ...args, "fallback"),
      };
    }
  }
}
