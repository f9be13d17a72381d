// Lists the top-level declarations of `templates/`, each with the names that it uses, so that the
// emitter can copy only those that an output needs. The build does this, since starting a type
// checker would double the time of a small run.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type InterfaceDeclaration, Node, Project, type SourceFile, ts } from "ts-morph";
import type { Template, TemplateIndex } from "../../src/emit/typescript/library.ts";
import { indexGo } from "./go.ts";
import { partOf } from "./pieces.ts";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** These files come first in the output, since its reader needs them first. */
const FIRST_FILES = ["result.ts", "decode.ts"];

function indexTemplates(): TemplateIndex {
  const project = new Project({
    compilerOptions: {
      lib: ["lib.es2020.d.ts"],
      types: [],
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    },
  });
  const fileAt = (path: string): SourceFile => project.addSourceFileAtPath(`${ROOT}${path}`);
  const runtime = [...FIRST_FILES, ...readdirSync(`${ROOT}templates/runtime`).sort()];
  const starts = runtime.map((name) => fileAt(`templates/runtime/${name}`));
  const entry = fileAt("templates/dynamic/index.ts");
  const zod = readdirSync(`${ROOT}templates/zod`)
    .sort()
    .map((name) => fileAt(`templates/zod/${name}`));
  project.resolveSourceFileDependencies();
  const files = inLoadOrder([...starts, entry, ...zod]);

  const shape = fileAt("templates/runtime/shape.ts").getInterfaceOrThrow("Shape");
  const templates = files.flatMap((file) => templatesOf(file, shape));
  const twice = templates.find((a) => templates.some((b) => a !== b && a.name === b.name));
  if (twice) throw new Error(`Two templates declare ${twice.name}.`);
  return { templates, toolkit: [...entry.getExportedDeclarations().keys()] };
}

/** Each file after those that it imports, so that a constant follows what it needs at load time. */
function inLoadOrder(files: readonly SourceFile[], seen = new Set<SourceFile>()): SourceFile[] {
  return files.flatMap((file) => {
    if (seen.has(file)) return [];
    seen.add(file);
    const links = [...file.getImportDeclarations(), ...file.getExportDeclarations()];
    const imported = links
      .filter((link) => link.isModuleSpecifierRelative())
      .map((link) => link.getModuleSpecifierSourceFileOrThrow());
    return [...inLoadOrder(imported, seen), file];
  });
}

function folderOf(file: SourceFile): Template["folder"] {
  const name = file.getDirectory().getBaseName();
  return name === "runtime" || name === "zod" ? name : "dynamic";
}

function templatesOf(file: SourceFile, shape: InterfaceDeclaration): Template[] {
  const templates = new Map<string, Template>();
  for (const statement of file.getStatements()) {
    const name = declaredName(statement);
    if (name === undefined) continue;
    templates.set(name, {
      name,
      folder: folderOf(file),
      isType: Node.isInterfaceDeclaration(statement) || Node.isTypeAliasDeclaration(statement),
      parts: [...(templates.get(name)?.parts ?? []), partOf(statement, shape)],
    });
  }
  return [...templates.values()];
}

function declaredName(statement: Node): string | undefined {
  if (Node.isVariableStatement(statement)) return statement.getDeclarations()[0]?.getName();
  return Node.hasName(statement) ? statement.getName() : undefined;
}

function writeIndex(path: string, name: string, index: object): void {
  const text = `// Written by scripts/templates/index.ts, in each build.
export const ${name}: string = ${JSON.stringify(JSON.stringify(index))};
`;
  const file = `${ROOT}src/emit/${path}`;
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}

writeIndex("typescript/templates.generated.ts", "TEMPLATE_INDEX", indexTemplates());
writeIndex("go/runtime.generated.ts", "GO_RUNTIME", indexGo(`${ROOT}templates/go`));
