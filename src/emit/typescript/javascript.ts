import { packageNamed } from "../../packages.ts";
import type { GeneratedFile } from "../common/target.ts";

const morph = packageNamed("ts-morph");
const { ModuleKind, ModuleResolutionKind, ScriptTarget } = morph.ts;

/** Compiles modules to JavaScript and declarations: `x.mts` gives `x.mjs` and `x.d.mts`. */
export function toJavaScript(modules: readonly GeneratedFile[]): GeneratedFile[] {
  const isCommonJs = modules.some(({ path }) => path.endsWith(".cts"));
  const project = new morph.Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      target: ScriptTarget.ES2022,
      lib: ["lib.es2022.d.ts"],
      module: isCommonJs ? ModuleKind.CommonJS : ModuleKind.ESNext,
      moduleResolution: ModuleResolutionKind.Bundler,
      strict: true,
      declaration: true,
      noCheck: true,
    },
  });
  for (const { path, text } of modules) project.createSourceFile(`/${path}`, text);
  return project
    .emitToMemory()
    .getFiles()
    .map(({ filePath, text }) => ({ path: filePath.slice(1), text: tidy(text) }));
}

/** Compiles one module just to run it. With no `.d.ts` to write, no `lib.*.d.ts` is read. */
export function withoutTypes(text: string): string {
  return morph.ts.transpile(text, { target: ScriptTarget.ES2022, module: ModuleKind.ESNext });
}

/** The compiler indents by four and leaves out blank lines. */
function tidy(text: string): string {
  return text
    .replace(/^(?: {4})+/gm, (indentation) => indentation.slice(indentation.length / 2))
    .replace(/^(\}\)?;?\n)(?=.)/gm, "$1\n");
}
