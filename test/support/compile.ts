import { createRequire } from "node:module";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import ts from "typescript";
import type { GeneratedFile } from "../../src/emit/common/target.ts";

/** The exports of generated code, whose types are made at run time. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Generated = Record<string, any>;

/** The flags that generated code is promised to compile under, as a tsconfig has them. */
export const STRICT_FLAGS = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  target: "ES2022",
  lib: ["ES2022"],
  types: [],
  module: "ESNext",
  moduleResolution: "Bundler",
  allowImportingTsExtensions: true,
  noEmit: true,
};

/** The files seem to be in the project, so that they can import its packages. */
const FOLDER = `${fileURLToPath(new URL("../../", import.meta.url)).replaceAll("\\", "/")}generated/`;

const requirePackage = createRequire(import.meta.url);

const libraries = new Map<string, ts.SourceFile | undefined>();

/** Type-checks the files as one program, in memory, and gives a line for each error. */
export function typeErrors(files: readonly GeneratedFile[], compiler = ts, flags = {}): string[] {
  const { options } = compiler.convertCompilerOptionsFromJson({ ...STRICT_FLAGS, ...flags }, "/");
  const texts = new Map(files.map(({ path, text }) => [FOLDER + path, text]));
  const disk = compiler.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    directoryExists: () => true,
    fileExists: (name) =>
      texts.has(name) || (name.includes("/node_modules/") && disk.fileExists(name)),
    getSourceFile(name, version) {
      const text = texts.get(name);
      if (text !== undefined) return compiler.createSourceFile(name, text, version);
      if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, version));
      return libraries.get(name);
    },
  };
  const names = [...texts.keys()].filter((name) => /\.[cm]?ts$/.test(name));
  const program = compiler.createProgram(names, options, host);
  const diagnostics = names.flatMap((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  return [...program.getOptionsDiagnostics(), ...diagnostics].map(
    ({ file, start, messageText }) => {
      const message = compiler.flattenDiagnosticMessageText(messageText, " ");
      if (file === undefined) return message;
      const { line } = file.getLineAndCharacterOfPosition(start ?? 0);
      const code = file.text.split("\n")[line]?.trim();
      return `${file.fileName.replace(FOLDER, "")}:${line + 1}: ${message} in: ${code}`;
    },
  );
}

/** Moves each output into a folder of its own, so that one program can check them all. */
export function inFolders(outputs: Record<string, readonly GeneratedFile[]>): GeneratedFile[] {
  return Object.entries(outputs).flatMap(([folder, files]) =>
    files.map(({ path, text }) => ({ path: `${folder}/${path}`, text })),
  );
}

/** Runs the files, without checking their types, and gives the exports of the index or only module. */
export function load(files: readonly GeneratedFile[]): Generated {
  const stem = (path: string) => posix.normalize(path).replace(/\.[cm]?[jt]s$/, "");
  const code = files.filter(({ path }) => !/\.d\.[cm]?ts$/.test(path));
  const texts = new Map(code.map(({ path, text }) => [stem(path), text]));
  const modules = new Map<string, { exports: Generated }>();

  function run(name: string): Generated {
    const known = modules.get(name);
    if (known) return known.exports;
    const text = texts.get(name);
    if (text === undefined) throw new Error(`The output has no module ${name}.`);
    const module = { exports: {} };
    modules.set(name, module);
    const { code } = transformSync(text, { loader: "ts", format: "cjs", target: "es2022" });
    const require = (path: string) =>
      path.startsWith(".")
        ? run(stem(posix.join(posix.dirname(name), path)))
        : requirePackage(path);
    compileFunction(`"use strict";${code}`, ["module", "exports", "require"])(
      module,
      module.exports,
      require,
    );
    return module.exports;
  }
  return run(texts.has("index") ? "index" : stem(code[0]?.path ?? ""));
}

/** Throws if the files do not compile under the strict flags. */
export function compileAndLoad(files: readonly GeneratedFile[]): Generated {
  const errors = typeErrors(files);
  if (errors.length > 0) throw new Error(`The output does not compile:\n${errors.join("\n")}`);
  return load(files);
}

/** What an editor offers at a position in one of the files. */
export function completionsAt(
  files: readonly GeneratedFile[],
  path: string,
  position: number,
): string[] {
  const { options } = ts.convertCompilerOptionsFromJson(STRICT_FLAGS, "/");
  const texts = new Map(files.map((file) => [FOLDER + file.path, file.text]));
  const readFile = (name: string) => texts.get(name) ?? ts.sys.readFile(name);
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => texts.has(name) || ts.sys.fileExists(name),
    readFile,
  });
  const found = service.getCompletionsAtPosition(FOLDER + path, position, {});
  return found?.entries.map(({ name }) => name) ?? [];
}
