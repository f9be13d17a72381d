// With several roots, `decodeByName("order", value)` picks the decoder by a root's name.
import type { Model } from "../../model/model.ts";
import { VALUE, type Declaration } from "./declaration.ts";
import { generated, library, type Doc } from "./doc.ts";
import type { Plan } from "./plan.ts";
import { call, list, returns, switchOn } from "./syntax.ts";
import { propertyKey, stringLiteral } from "./text.ts";

/** The `owner` of a declaration that serves all the roots together. No type has this name. */
export const ALL_ROOTS = "*";

const TYPE_BY_NAME = generated("TypeByName");

export function declareTypeByName({ model }: Plan): Declaration {
  const properties = labelledRoots(model).map(([label, root]) => ({
    name: propertyKey(label),
    type: generated(root),
  }));
  return { name: "TypeByName", section: "types", owner: ALL_ROOTS, kind: "interface", properties };
}

export function declareDecodersByName(plan: Plan): Declaration[] {
  const decoded = call(generated("decodeByName"), "name", "value");
  const decodeNamed: Declaration = {
    name: plan.scope.claim("decodeNamed"),
    section: "decoders",
    owner: ALL_ROOTS,
    comment: "Decodes by a name that is known only at run time. The result narrows on `name`.",
    kind: "function",
    parameters: [["name", "string"], VALUE],
    returns: [library("Result"), "<", library("Named"), "<", TYPE_BY_NAME, ">>"],
    body: [returns(call(library("withName"), "name", decoded))],
  };
  return [declareDecodeByName(plan), decodeNamed];
}

function declareDecodeByName(plan: Plan): Declaration {
  const roots = labelledRoots(plan.model);
  const result = (type: Doc): Doc => [library("Result"), "<", type, ">"];
  const cases = roots.map(([label, root]) => ({
    labels: [stringLiteral(label)],
    result: call(generated(plan.exportName("decode", root)), "value"),
  }));
  const labels = roots.map(([label]) => stringLiteral(label));
  const unknown = [library("unknownName"), "(name, ", list("[", labels, "]"), ")"];
  const anyName = { parameters: [["name", "string"], VALUE] } as const;
  return {
    name: "decodeByName",
    section: "decoders",
    owner: ALL_ROOTS,
    comment: "Decodes by a name that travels outside the payload, as in a header.",
    kind: "function",
    overloads: [
      {
        typeParameters: [["Name extends keyof ", TYPE_BY_NAME]],
        parameters: [["name", "Name"], VALUE],
        returns: result([TYPE_BY_NAME, "[Name]"]),
      },
      { ...anyName, returns: result([TYPE_BY_NAME, "[keyof ", TYPE_BY_NAME, "]"]) },
    ],
    ...anyName,
    returns: result("unknown"),
    body: [switchOn("name", [...cases, { labels: [], result: unknown }])],
  };
}

/** Each root under the name that its samples came with. */
function labelledRoots(model: Model): [label: string, root: string][] {
  return model.roots.map((root) => [model.rootLabels?.get(root) ?? root, root]);
}
