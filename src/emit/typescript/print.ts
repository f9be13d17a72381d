import type * as Morph from "ts-morph";
import { compareText } from "../../collections.ts";
import type { EmitOptions } from "../../options/options.ts";
import type { Declaration, Section } from "./declaration.ts";
import type { Spelling } from "./doc.ts";
import { snippetText } from "./library.ts";
import { isSnippet, type Item, type Module } from "./link.ts";
import { morph } from "./morph.ts";
import { statementText } from "./statements.ts";
import { restoreBreaks, specifiers, structureOf } from "./structures.ts";

export interface PrintContext {
  readonly project: Morph.Project;
  readonly renames: ReadonlyMap<string, string>;
  readonly importExtension: EmitOptions["importExtension"];
}

type Statement = Morph.StatementStructures | Morph.WriterFunction;

const HEADINGS: Readonly<Record<Section | "library", string | undefined>> = {
  types: undefined,
  decoders: "Decoders and encoders",
  accessors: "Accessors: each checks only its own field",
  checks: "Checks: the fast path, which says only yes or no",
  converters: "Converters: each gives the decoded value, or undefined",
  shapes: "Shapes: what errors, accessors and encoders go by",
  library: "Runtime",
};

const blankLine: Morph.WriterFunction = (writer) => {
  if (writer.getLength() > 0) writer.blankLineIfLastNot();
};

export function createProject(): Morph.Project {
  return new morph.Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: morph.IndentationText.TwoSpaces },
  });
}

export function printModule(module: Module, context: PrintContext): string {
  const { renames } = context;
  const spell: Spelling = ({ origin, name }) =>
    origin === "generated" ? name : (renames.get(name) ?? name);

  const imports = [...module.imports]
    .sort(([a], [b]) => compareText(a, b))
    .map(([source, items]) => linkStructure("import", source, [...items], context));
  const generated: string[] = [];
  let structures: Statement[] = imports;
  const flush = (): void => {
    if (structures.length > 0) generated.push(printStatements(module.name, structures, context));
    structures = [];
  };
  for (const [index, declaration] of module.declarations.entries()) {
    const isExported = module.exports.has(declaration);
    const heading = headingOf(declaration, module.declarations[index - 1]);
    const isCode = declaration.kind === "const" || declaration.kind === "function";
    if (isCode || heading !== undefined) flush();
    if (heading !== undefined) generated.push(`// ${heading}\n`);
    if (isCode) generated.push(statementText(declaration, isExported, spell));
    else structures.push(blankLine, structureOf(declaration, isExported, spell));
  }
  flush();

  // The templates are finished text, which there is no need to parse again.
  const copied = module.snippets.map((one) => snippetText(one, module.exports.has(one), renames));
  const hasBoth = module.declarations.length > 0 && copied.length > 0;
  return [...generated, hasBoth ? `// ${HEADINGS.library}\n` : "", ...copied]
    .filter((text) => text !== "")
    .join("\n");
}

/** Offers what is public, and none of what the modules export only to each other. */
export function printIndex(modules: readonly Module[], context: PrintContext): string {
  const statements = modules
    .filter((module) => module.publicItems.length > 0)
    .map(({ name, publicItems, exports }): Statement => {
      if (publicItems.length < exports.size)
        return linkStructure("export", name, publicItems, context);
      return {
        kind: morph.StructureKind.ExportDeclaration,
        moduleSpecifier: pathTo(name, context),
      };
    });
  return printStatements("index", statements, context);
}

/**
 * One call for all the statements, since ts-morph parses a file again after each. Even one parse takes
 * as long as the printing, for a tree that is never used. So a last statement takes the text from
 * the writer, and leaves nothing to parse.
 */
function printStatements(name: string, statements: Statement[], { project }: PrintContext): string {
  let text = "";
  const takeText: Morph.WriterFunction = (writer) => {
    text = writer.toString();
    writer.toString = () => "";
  };
  project.createSourceFile(
    `${name}.ts`,
    { statements: [...statements, takeText] },
    { overwrite: true },
  );
  return restoreBreaks(text).replace(/\n+$/, "\n");
}

function headingOf(
  { section }: Declaration,
  previous: Declaration | undefined,
): string | undefined {
  return previous && previous.section !== section ? HEADINGS[section] : undefined;
}

function linkStructure(
  keyword: "import" | "export",
  source: string,
  items: readonly Item[],
  context: PrintContext,
): Statement {
  const isTypeOnly = items.every(isType);
  const moduleSpecifier = pathTo(source, context);
  const names = items
    .map((item) => ({
      name: (isSnippet(item) && context.renames.get(item.name)) || item.name,
      modifier: isType(item) && !isTypeOnly ? "type " : "",
    }))
    .sort(
      (a, b) =>
        compareText(a.name.toLowerCase(), b.name.toLowerCase()) || compareText(a.name, b.name),
    )
    .map(({ name, modifier }) => modifier + name);
  const list = specifiers(
    names,
    `${keyword} ${isTypeOnly ? "type " : ""}{  } from "${moduleSpecifier}";`,
  );
  const { ImportDeclaration, ExportDeclaration } = morph.StructureKind;
  return keyword === "import"
    ? { kind: ImportDeclaration, isTypeOnly, moduleSpecifier, namedImports: list }
    : { kind: ExportDeclaration, isTypeOnly, moduleSpecifier, namedExports: list };
}

function isType(item: Item): boolean {
  return isSnippet(item) ? item.isType : item.kind === "interface" || item.kind === "alias";
}

function pathTo(module: string, { importExtension }: PrintContext): string {
  return importExtension === "none" ? `./${module}` : `./${module}.${importExtension}`;
}
