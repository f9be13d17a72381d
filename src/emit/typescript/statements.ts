// Prints functions and constants as text, without ts-morph. They are nine tenths of the output, and
// ts-morph parses all that it prints: that would add a fifth to a small run, and a third to a large
// one.
import type { CodeDeclaration, Signature } from "./declaration.ts";
import { type Doc, flatText, layOut, LINE_WIDTH, type Spelling } from "./doc.ts";
import type { Snippet } from "./library.ts";
import { block } from "./syntax.ts";

export function statementText(
  declaration: CodeDeclaration,
  isExported: boolean,
  spell: Spelling,
): string {
  const comment = declaration.comment === undefined ? "" : `/** ${declaration.comment} */\n`;
  const start = isExported ? "export " : "";
  if (declaration.kind === "const") {
    const type = declaration.type && flatText(declaration.type, spell);
    const head = `${start}const ${declaration.name}${type ? `: ${type}` : ""} =`;
    return `${comment}${constText(head, declaration.value, spell)};\n`;
  }
  const head = `${start}function ${declaration.name}`;
  const overloads = (declaration.overloads ?? []).map(
    (overload) => `${signatureText(head, overload, ";", spell)};\n`,
  );
  const signature = signatureText(head, declaration, " {", spell);
  const body = layOut("", block(declaration.body), "", spell);
  return `${comment}${overloads.join("")}${signature} ${body}\n`;
}

export function snippetText({ parts }: Snippet, isExported: boolean, spell: Spelling): string {
  const start = isExported ? "export " : "";
  return parts.map(({ comment, code }) => `${comment}${start}${flatText(code, spell)}\n`).join("");
}

/** A value starts on the next line if not even its first line fits after the `=`. */
function constText(head: string, value: Doc, spell: Spelling): string {
  const text = layOut(`${head} `, value, ";", spell);
  const [firstLine = ""] = text.split("\n", 1);
  if (firstLine === "") return head + text;
  if (head.length + 1 + firstLine.length <= LINE_WIDTH) return `${head} ${text}`;
  return `${head}\n  ${layOut("  ", value, ";", spell)}`;
}

/** `end` is what follows on the last line. */
function signatureText(
  head: string,
  { typeParameters = [], parameters, returns }: Signature,
  end: string,
  spell: Spelling,
): string {
  const flat = (doc: Doc): string => flatText(doc, spell) ?? "";
  const generics = typeParameters.length > 0 ? `<${typeParameters.map(flat).join(", ")}>` : "";
  if (generics !== "" && `${head}${generics}(`.length > LINE_WIDTH) {
    const lines = typeParameters.map((one) => `  ${flat(one)},\n`).join("");
    return `${head}<\n${lines}${signatureText(">", { parameters, returns }, end, spell)}`;
  }
  const list = parameters.map(([name, type]) => `${name}: ${flat(type)}`).join(", ");
  const oneLine = `${head}${generics}(${list}): ${flat(returns)}`;
  if (oneLine.length + end.length <= LINE_WIDTH || list === "") return oneLine;

  const lines = parameters.map(([name, type]) => {
    const comma = name.startsWith("...") ? "" : ",";
    return `  ${name}: ${layOut(`  ${name}: `, type, comma, spell)}${comma}\n`;
  });
  const text = `${head}${generics}(\n${lines.join("")}): ${layOut("): ", returns, end, spell)}`;
  return text.replaceAll(" \n", "\n");
}
