import type { Model } from "../model/model.ts";
import type { EmitOptions } from "../options/options.ts";
import type { GeneratedFile } from "./file.ts";
import { headerLine } from "./header.ts";
import { declareAll } from "./typescript/declarations.ts";
import { toJavaScript } from "./typescript/javascript.ts";
import { loadLibrary } from "./typescript/library.ts";
import { link } from "./typescript/link.ts";
import { modulesByRoot, modulesBySection, singleModule } from "./typescript/placement.ts";
import { planFor } from "./typescript/plan.ts";
import { createProject, printIndex, printModule, type PrintContext } from "./typescript/print.ts";
import { renamesFor } from "./typescript/renames.ts";

export type { GeneratedFile };

export interface TypeScriptOutput {
  readonly layout: "file" | "folder";
  /** The name of the one module of the file layout. */
  readonly fileName?: string | undefined;
  /** Where the samples came from, for the header. */
  readonly sources: readonly string[];
}

export function emitTypeScript(
  model: Model,
  options: EmitOptions,
  { layout, fileName = "index.ts", sources }: TypeScriptOutput,
): GeneratedFile[] {
  const plan = planFor(model, options);
  const declarations = declareAll(plan);
  const library = loadLibrary(options.dynamic);
  const isJavaScript = options.emit === "js";
  const context: PrintContext = {
    project: createProject(),
    renames: renamesFor(plan, library),
    importExtension:
      isJavaScript && options.importExtension === "ts" ? "js" : options.importExtension,
  };

  const isFolder = layout === "folder";
  const folderScheme = options.split ? modulesByRoot(plan) : modulesBySection();
  const modules = link(declarations, library, isFolder ? folderScheme : singleModule("module"));
  const files = modules.map((module) => ({
    path: isFolder ? `${module.name}.ts` : fileName.replace(/\.([cm]?)js$/i, ".$1ts"),
    text: printModule(module, context),
  }));
  if (isFolder) files.push({ path: "index.ts", text: printIndex(modules, context) });

  const header = headerLine(sources);
  return (isJavaScript ? toJavaScript(files) : files).map(({ path, text }) => ({
    path,
    text: `${header}\n\n${text}`,
  }));
}
