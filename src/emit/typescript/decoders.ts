// Declares `isOrder`, `decodeOrder`, `parseOrder` and the like. Each hands the runtime the type's
// check, a function that says yes or no, or its shape, a constant that describes the type as data.
import { ref } from "../common/types.ts";
import type { ExportRole } from "./export-names.ts";
import { VALUE, type Declaration, type Parameter } from "./declaration.ts";
import { generated, global, library, type Doc } from "./doc.ts";
import { asFallback, type Plan } from "./plan.ts";
import { exactParser, shapeOf } from "./shapes.ts";
import { arrow, call, conditional, returns } from "./syntax.ts";

const TEXT: Parameter = ["text", "string"];
const OPTIONS: Parameter = ["options?", library("EncodeOptions")];

/** What the editor shows for the functions of a root. Those of other types get no comment. */
const COMMENTS: Readonly<Partial<Record<ExportRole, string>>> = {
  is: "Whether the value has this type. It builds no error, and converts nothing.",
  decode: "Decodes parsed JSON, or gives an error with the path of each fault. It never throws.",
  mustDecode: "Decodes parsed JSON, or throws a `DecodeError`.",
  decodeOrDefault: "Decodes parsed JSON, or gives the fallback.",
  parse: "Decodes JSON text, or gives an error with the path of each fault. It never throws.",
  mustParse: "Decodes JSON text, or throws a `DecodeError`.",
  encode: "The value in the form that its JSON has. It does not validate.",
  stringify: "The value as JSON text. It does not validate.",
};

/** `is`, `decode` and `mustDecode` for every type, and the functions that only a root has. */
export function declareDecoders(plan: Plan, name: string): Declaration[] {
  const type = generated(name);
  const shape = shapeOf(plan, ref(name));
  const result = [library("Result"), "<", type, ">"];
  const converts = plan.converts(ref(name));
  const isRoot = plan.model.roots.includes(name);

  const own = (role: ExportRole): Doc => generated(plan.exportName(role, name));
  const declare = (role: ExportRole, takes: Parameter[], gives: Doc, value: Doc): Declaration => ({
    name: plan.exportName(role, name),
    section: "decoders",
    owner: name,
    comment: isRoot ? COMMENTS[role] : undefined,
    kind: "function",
    parameters: takes,
    returns: gives,
    body: [returns(value)],
  });

  const passes = call(library("passes"), "value", generated(plan.privateName("check", name)));
  const guard = declare("is", [VALUE], ["value is ", type], passes);
  // The variant for a tag that no sample had gets no decoder: only its union's decoder makes it.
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
  if (!isRoot) return common;

  const fallback: Parameter = ["fallback", [library("Fallback"), "<", type, ">"]];
  const decodedOrDefault = converts
    ? call(library("decodeOr"), "value", shape, "fallback")
    : conditional(isValid, "value", call(library("resolveFallback"), "fallback"));
  const parser = exactParser(plan, ref(name));
  const exact = parser ? [arrow(call(parser, "text", shape))] : [];
  const parsed = call(library("parseWith"), "text", shape, ...exact);
  const encoding: Parameter[] = [["value", type], OPTIONS];
  const encoder = (...more: Doc[]): Doc =>
    call(library("encodeWith"), "value", shape, "options", ...more);
  const stringify = parser ? library("stringifyExact") : [global("JSON"), ".stringify"];
  return [
    ...common,
    declare("decodeOrDefault", [VALUE, fallback], type, decodedOrDefault),
    declare("parse", [TEXT], result, parsed),
    declare("mustParse", [TEXT], type, call(library("must"), parsed)),
    declare("encode", encoding, "unknown", encoder()),
    declare("stringify", encoding, "string", encoder(stringify)),
  ];
}
