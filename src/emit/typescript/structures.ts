// Imports, exports and types, as the structures and writers that ts-morph prints.
import type * as Morph from "ts-morph";
import { compareText } from "../../collections.ts";
import type { Property, TypeDeclaration } from "./declaration.ts";
import { type Doc, layOut, LINE_WIDTH, type Spelling } from "./doc.ts";
import { morph } from "./morph.ts";
import { hanging } from "./syntax.ts";

const { StructureKind } = morph;

/** A name between the braces of an import or an export. */
export interface Specifier {
  readonly name: string;
  readonly isType: boolean;
}

export function typeStructure(
  declaration: TypeDeclaration,
  isExported: boolean,
  spell: Spelling,
): Morph.StatementStructures {
  const { name } = declaration;
  const docs = declaration.comment ? [declaration.comment] : [];
  if (declaration.kind === "alias") {
    const { typeParameters = [] } = declaration;
    const generics = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
    const before = `${isExported ? "export " : ""}type ${name}${generics} = `;
    const type = typeWriter(before, declaration.type, spell);
    return { kind: StructureKind.TypeAlias, name, typeParameters, isExported, docs, type };
  }
  const { base, properties, index } = declaration;
  return {
    kind: StructureKind.Interface,
    name,
    isExported,
    docs,
    extends: base === undefined ? [] : [base],
    properties: properties.map((property) => propertyStructure(property, spell)),
    indexSignatures: (index ? [index] : []).map(({ type, isReadonly }) => ({
      isReadonly,
      keyName: "key",
      keyType: "string",
      returnType: typeWriter(`  ${isReadonly ? "readonly " : ""}[key: string]: `, type, spell),
    })),
  };
}

function propertyStructure(
  { name, type, isOptional = false, isReadonly = false, comment = [] }: Property,
  spell: Spelling,
): Morph.OptionalKind<Morph.PropertySignatureStructure> {
  const before = `  ${isReadonly ? "readonly " : ""}${name}${isOptional ? "?" : ""}: `;
  return {
    name,
    isReadonly,
    hasQuestionToken: isOptional,
    type: typeWriter(before, type, spell),
    docs: comment.length > 0 ? [comment.join("\n")] : [],
  };
}

/** A type that does not fit after `before` starts on the next line, which ts-morph indents. */
function typeWriter(before: string, type: Doc, spell: Spelling): string | Morph.WriterFunction {
  const inPlace = layOut(before, type, ";", spell);
  if (!inPlace.includes("\n")) return inPlace;
  const [first = "", ...others] = layOut(before, hanging(type), ";", spell).split("\n");
  const margin = before.length - before.trimStart().length + 2;
  return (writer) => {
    writer.write(first);
    for (const line of others) writer.newLine().write(line.slice(margin));
  };
}

/** Without specifiers, it exports all that the module has. */
export function linkStructure(
  keyword: "import" | "export",
  moduleSpecifier: string,
  specifiers?: readonly Specifier[],
): Morph.StatementStructures {
  const { ImportDeclaration, ExportDeclaration } = StructureKind;
  if (specifiers === undefined) return { kind: ExportDeclaration, moduleSpecifier };

  const isTypeOnly = specifiers.every(({ isType }) => isType);
  const names = specifiers
    .toSorted(
      (a, b) =>
        compareText(a.name.toLowerCase(), b.name.toLowerCase()) || compareText(a.name, b.name),
    )
    .map(({ name, isType }) => (isType && !isTypeOnly ? `type ${name}` : name));
  const oneLine = `${keyword} ${isTypeOnly ? "type " : ""}{ ${names.join(", ")} } from "${moduleSpecifier}";`;
  const lineEach: Morph.WriterFunction = (writer) => {
    writer.newLine();
    for (const name of names) writer.writeLine(`${name},`);
  };
  const list = names.length === 1 || oneLine.length <= LINE_WIDTH ? names : lineEach;
  return keyword === "import"
    ? { kind: ImportDeclaration, isTypeOnly, moduleSpecifier, namedImports: list }
    : { kind: ExportDeclaration, isTypeOnly, moduleSpecifier, namedExports: list };
}
