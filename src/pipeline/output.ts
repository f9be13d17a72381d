// Works out from `--out` whether to write a file or a folder, and refuses a name that misleads.
import { basename, dirname, extname } from "pathe";
import type { Output } from "../emit/common/target.ts";
import { ShapewrightError } from "../errors.ts";
import type { Options, UserOptions } from "../options/options.ts";
import { resolveOptions } from "../options/resolve.ts";

/** Where the output goes: one file or several, in `folder`. A file for stdout has no name. */
export interface Destination extends Omit<Output, "sources"> {
  readonly folder: string;
}

const SCRIPT_FILE = /\.[cm]?[jt]s$/i;
/**
 * The languages of quicktype that belong in such a file, like `javascript` and `typescript-zod`.
 */
const SCRIPT_LANGUAGE = /script|flow|^[jt]s\b/i;
const JAVASCRIPT_FILE = /\.[cm]?js$/i;
const COMMONJS_FILE = /\.c[jt]s$/i;
const DECLARATION_FILE = /\.d\.[cm]?ts$/i;

/** Nobody means a folder by such a name, nor a plain TypeScript module, so it is refused. */
const OTHER_FILE = /\.(json|[jt]sx|txt|ya?ml|go|py|rs|java|kt|swift|cs|rb|dart|php)$/i;

/**
 * Settles the options and the destination together, since each may follow from the other.
 * `isFolder` says that a folder named `out` exists.
 */
export function resolveOutput(
  out: string | undefined,
  given: UserOptions,
  isFolder = false,
): { options: Options; destination: Destination } {
  // `-o api.js` asks for JavaScript as clearly as `--emit js` does.
  const implied = !isFolder && JAVASCRIPT_FILE.test(out ?? "") && isTypeScript(given);
  const options = resolveOptions({ ...given, emit: given.emit ?? (implied ? "js" : undefined) });
  if (out === undefined) {
    return { options, destination: { layout: options.split ? "folder" : "file", folder: "." } };
  }
  if (isFolder || /[\\/]$/.test(out) || !isFileOrRefuse(out, options)) {
    return { options, destination: { layout: "folder", folder: out } };
  }
  if (options.split) {
    throw new ShapewrightError(`--split writes several modules, so ${out} must be a folder.`);
  }
  return {
    options,
    destination: { layout: "file", folder: dirname(out), fileName: basename(out) },
  };
}

function isTypeScript({ lang }: UserOptions): boolean {
  return resolveOptions({ lang }).lang === "typescript";
}

/** Whether `out` names a file and not a folder. Throws if the file cannot hold this output. */
function isFileOrRefuse(out: string, options: Options): boolean {
  if (options.lang.toLowerCase() === "zod") {
    if (OTHER_FILE.test(out) || JAVASCRIPT_FILE.test(out) || DECLARATION_FILE.test(out))
      throw new ShapewrightError(
        `${out} cannot hold Zod schemas, which are TypeScript code. Name a plain .ts file.`,
      );
    return SCRIPT_FILE.test(out);
  }
  if (options.lang !== "typescript") {
    if (SCRIPT_FILE.test(out) && !SCRIPT_LANGUAGE.test(options.lang))
      throw new ShapewrightError(`${out} cannot hold ${options.lang}. Choose another --out.`);
    return extname(out) !== "";
  }
  if (OTHER_FILE.test(out)) {
    throw new ShapewrightError(
      `${out} is no TypeScript file. End it in .ts, end it in / for a folder, or pass --lang.`,
    );
  }
  if (DECLARATION_FILE.test(out) && !(options.typesOnly && options.emit === "ts")) {
    throw new ShapewrightError(
      `${out} can hold only types. Pass --types-only, or name a .js file to get both.`,
    );
  }
  if (JAVASCRIPT_FILE.test(out) && options.emit === "ts") {
    throw new ShapewrightError(`${out} cannot hold TypeScript. End it in .ts, or pass --emit js.`);
  }
  if (COMMONJS_FILE.test(out) && options.emit === "js") {
    throw new ShapewrightError(
      `The JavaScript is an ES module, so ${out} must end in .js or .mjs.`,
    );
  }
  return SCRIPT_FILE.test(out);
}
