// Functions and constants are most of the output, and laying them out leaves nothing for ts-morph
// to do. Passing them through it took a quarter of a large run.
import type { Declaration, Parameter, Signature } from "./declaration.ts";
import {
  type Doc,
  flatText,
  hardLine,
  join,
  LINE_WIDTH,
  type Printer,
  printerFor,
  type Spelling,
} from "./doc.ts";

export type CodeDeclaration = Extract<Declaration, { kind: "const" | "function" }>;

export function statementText(
  declaration: CodeDeclaration,
  isExported: boolean,
  spell: Spelling,
): string {
  const print = printerFor(spell, "\n");
  const start = isExported ? "export " : "";
  if (declaration.kind === "const") {
    const type = declaration.type && flatText(declaration.type, spell);
    return constText(
      `${start}const ${declaration.name}${type ? `: ${type}` : ""} =`,
      declaration.value,
      print,
    );
  }
  const head = `${start}function ${declaration.name}`;
  const overloads = declaration.overloads?.map((one) => signatureText(head, one, ";", spell)) ?? [];
  const body = print("  ", join(hardLine, declaration.body), "");
  return `${overloads.join("")}${signatureText(head, declaration, " {", spell)}  ${body}\n}\n`;
}

/** A value starts on the next line if not even its first line fits after the `=`. */
function constText(head: string, value: Doc, print: Printer): string {
  const text = `${head} ${print(`${head} `, value, ";")}`.replace(/^(.*) \n/, "$1\n");
  const [firstLine = ""] = text.split("\n", 1);
  return firstLine.length <= LINE_WIDTH ? `${text};\n` : `${head}\n  ${print("  ", value, ";")};\n`;
}

function signatureText(
  head: string,
  { typeParameter, parameters, returns }: Signature,
  end: string,
  spell: Spelling,
): string {
  const flat = (doc: Doc): string => flatText(doc, spell) ?? "";
  const constraint = typeParameter?.constraint ? ` extends ${flat(typeParameter.constraint)}` : "";
  const opening = typeParameter ? `${head}<${typeParameter.name}${constraint}>(` : `${head}(`;
  const list = parameters.map(([name, type]) => `${name}: ${flat(type)}`).join(", ");
  const oneLine = `${opening}${list}): ${flat(returns)}${end}`;
  if (oneLine.length <= LINE_WIDTH) return `${oneLine}\n`;

  const print = printerFor(spell, "\n");
  const onOwnLine = ([name, type]: Parameter): string =>
    `  ${name}: ${print(`  ${name}: `, type, ",")},\n`;
  return `${opening}\n${parameters.map(onOwnLine).join("")}): ${print("): ", returns, end)}${end}\n`;
}
