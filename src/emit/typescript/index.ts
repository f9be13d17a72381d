// Writes TypeScript in four steps: plan the names, declare all that the model could need, link what
// is used into modules, and print those.
import type { Model } from "../../model/model.ts";
import type { EmitOptions } from "../../options/options.ts";
import type { GeneratedFile, Output } from "../common/target.ts";
import { headerLine, TOOL_DIRECTIVES } from "../header.ts";
import { declareAll } from "./declarations.ts";
import { toJavaScript } from "./javascript.ts";
import { loadLibrary } from "./library.ts";
import { link, nameOf } from "./link.ts";
import { selectExports } from "./only.ts";
import { modulesByRoot, modulesBySection, singleModule } from "./placement.ts";
import { planFor } from "./plan.ts";
import { printIndex, printModule, type PrintContext } from "./print.ts";
import { spellingFor } from "./spelling.ts";

export function emitTypeScript(
  model: Model,
  options: EmitOptions,
  { layout, fileName = "index.ts", sources }: Output,
): GeneratedFile[] {
  const plan = planFor(model, options);
  const declarations = declareAll(plan);
  const library = loadLibrary(options.dynamic);
  const isJavaScript = options.emit === "js";
  const context: PrintContext = {
    spell: spellingFor(plan.scope, library),
    importExtension:
      isJavaScript && options.importExtension === "ts" ? "js" : options.importExtension,
  };

  const isFolder = layout === "folder";
  const folderScheme = options.split ? modulesByRoot(plan) : modulesBySection();
  const scheme = isFolder ? folderScheme : singleModule("module");
  let modules = link(declarations, library, scheme);
  if (options.only.length > 0) {
    const items = modules.flatMap(({ publicItems }) => publicItems);
    const exports = new Map(items.map((item) => [nameOf(item, context.spell), item]));
    modules = link(declarations, library, scheme, selectExports(exports, options.only));
  }
  const files = modules.map((module) => ({
    path: isFolder ? `${module.name}.ts` : fileName.replace(/\.([cm]?)js$/i, ".$1ts"),
    text: printModule(module, context),
  }));
  if (isFolder) files.push({ path: "index.ts", text: printIndex(modules, context) });

  const header = headerLine(sources);
  return (isJavaScript ? toJavaScript(files) : files).map(({ path, text }) => ({
    path,
    text: `${header}\n${TOOL_DIRECTIVES}\n\n${text}`,
  }));
}
