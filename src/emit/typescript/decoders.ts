import type { ExportRole } from "../../name/functions.ts";
import { VALUE, type Declaration, type Parameter } from "./declaration.ts";
import { generated, group, indent, library, softLine, type Doc } from "./doc.ts";
import { asFallback, ref, type Plan } from "./plan.ts";
import { exactParser, shapeOf } from "./shapes.ts";
import { call, conditional, PURE, returns } from "./syntax.ts";

const TEXT: Parameter = ["text", "string"];
const OPTIONS: Parameter = ["options?", library("EncodeOptions")];

/** `is`, `decode` and `mustDecode` for every type, and the functions that only a root has. */
export function declareDecoders(plan: Plan, name: string): Declaration[] {
  const type = generated(name);
  const shape = shapeOf(plan, ref(name));
  const result = [library("Result"), "<", type, ">"];
  const converts = plan.converts(ref(name));

  const own = (role: ExportRole): Doc => generated(plan.exportName(role, name));
  const place = { section: "decoders", owner: name } as const;
  const declare = (
    role: ExportRole,
    parameters: Parameter[],
    type: Doc,
    value: Doc,
  ): Declaration => ({
    ...place,
    name: plan.exportName(role, name),
    kind: "function",
    parameters,
    returns: type,
    body: [returns(value)],
  });

  const passes = call(library("passes"), "value", generated(plan.privateName("check", name)));
  const guard = declare("is", [VALUE], ["value is ", type], passes);
  // A fallback variant is made by its union's decoder, and is nothing that JSON could hold.
  if (asFallback(plan, name)) return [guard];

  const isValid = call(own("is"), "value");
  const decoded = converts
    ? call(library("decodeWith"), "value", shape)
    : conditional(isValid, "{ ok: true, value }", call(library("diagnose"), "value", shape));
  const common = [
    guard,
    declare("decode", [VALUE], result, decoded),
    declare("mustDecode", [VALUE], type, call(library("must"), call(own("decode"), "value"))),
  ];
  if (!plan.model.roots.includes(name)) return common;

  const fallback: Parameter = ["fallback", [library("Fallback"), "<", type, ">"]];
  const decodedOrDefault = converts
    ? call(library("decodeOr"), "value", shape, "fallback")
    : conditional(isValid, "value", call(library("resolveFallback"), "fallback"));
  const parser = exactParser(plan, ref(name));
  const parsed = call(library("parseWith"), "text", shape, ...(parser ? [parser] : []));
  const encoding: Parameter[] = [["value", type], OPTIONS];
  const encoder = (callee: string, ...more: Doc[]): Doc =>
    call(library(callee), "value", shape, "options", ...more);
  const text = encoder("stringifyWith", ...(parser ? [library("stringifyExact")] : []));
  return [
    ...common,
    declare("decodeOrDefault", [VALUE, fallback], type, decodedOrDefault),
    declare("parse", [TEXT], result, parsed),
    declare("mustParse", [TEXT], type, call(library("must"), call(own("parse"), "text"))),
    declare("encode", encoding, "unknown", encoder("encodeWith")),
    declare("stringify", encoding, "string", text),
    {
      ...place,
      name: plan.exportName("schema", name),
      kind: "const",
      type: [library("StandardSchema"), "<", type, converts ? ", unknown>" : ">"],
      value: group(indent(softLine, PURE, call(library("schemaOf"), own("decode")))),
    },
  ];
}
