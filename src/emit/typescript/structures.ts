// Prints imports, exports and types with ts-morph, whose "structures" are plain objects that
// describe statements. ts-morph breaks no long line, so it gets each type as text already laid out.
import type * as Morph from "ts-morph";
import { compareText } from "../../collections.ts";
import { packageNamed } from "../../packages.ts";
import type { Property, TypeDeclaration } from "./declaration.ts";
import { type Doc, layOut, LINE_WIDTH, type Spelling } from "./doc.ts";
import { hanging } from "./syntax.ts";

const { IndentationText, Project, StructureKind } = packageNamed("ts-morph");

type Structure = Morph.StatementStructures;

/** A name between the braces of an import or an export. */
export interface Specifier {
  readonly name: string;
  readonly isType: boolean;
}

/** Adds all the statements in one call, since ts-morph parses the file again after each call. */
export function printStructures(
  links: readonly Structure[],
  types: readonly Structure[] = [],
): string {
  const blankLine: Morph.WriterFunction = (writer) => {
    if (writer.getLength() > 0) writer.blankLineIfLastNot();
  };
  const statements = [...links, ...types.flatMap((type) => [blankLine, type])];
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  // ts-morph puts a space after each `=` and `:`, even where the type starts on the next line.
  return project
    .createSourceFile("module.ts", { statements })
    .getFullText()
    .replaceAll(" \n", "\n");
}

export function typeStructure(
  declaration: TypeDeclaration,
  isExported: boolean,
  spell: Spelling,
): Structure {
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

/** An import, or an export from another module. Without specifiers, it is `export *`. */
export function linkStructure(
  keyword: "import" | "export",
  moduleSpecifier: string,
  specifiers?: readonly Specifier[],
): Structure {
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
