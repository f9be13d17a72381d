// Decides whether generated modules import `./types`, `./types.js` or `./types.ts`.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { TsConfigResult } from "get-tsconfig";
import { isJsonObject } from "../../model/json.ts";
import type { EmitOptions } from "../../options/options.ts";
import { isWithin } from "../../sources/disk.ts";
import { packageRootOf, peekAtManifest } from "../repo/manifest.ts";
import { denoConfigIn, projectFoldersOf } from "../repo/root.ts";
import { tsconfigFor } from "../repo/tsconfig.ts";

type Extension = EmitOptions["importExtension"];

/** A flag and its value, as in `--import ./setup.ts`. The value is not the file that runs. */
const FLAG_WITH_VALUE = /\s(-r|--require|--import|--env-file|--watch-path)\s+[^\s-]\S*/g;
/** `node` or `deno`, its flags, and the TypeScript file that it runs. */
const DIRECT_RUN =
  /(?:^|[\s&|;("'])(?:node|deno(?:\s+run|\s+serve)?)(?:\s+-\S+)*\s+["']?([^\s"'-][^\s"']*\.[cm]?ts)(?![\w.])/;
/** Loaders that compile TypeScript for Node, and find `a.ts` when `a.js` is imported. */
const LOADER = /\b(tsx|ts-node|jiti|tsimp|tsm|register|loader)\b/;

/** The extension that relative imports need in TypeScript files of this folder. */
export function importExtensionFor(folder: string, cwd: string): Extension {
  const project = tsconfigFor(join(folder, "index.ts"), cwd);
  if (project === undefined) {
    const runsTypeScript = isDenoProject(folder) || directRunsAround(folder).length > 0;
    // Otherwise ".js" is the one form that every compiler and bundler accepts.
    return runsTypeScript ? "ts" : "js";
  }
  if (denoOverrules(project, folder)) return "ts";
  const options = project.config.compilerOptions ?? {};
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return "ts";
  const isBare =
    /^(bundler|node|node10)$/i.test(options.moduleResolution ?? "") ||
    /^(commonjs|preserve)$/i.test(options.module ?? "");
  if (isBare) return "none";
  // This tsconfig refuses ".ts". Use ".ts" anyway if the application itself runs uncompiled, as
  // with `node src/main.ts`.
  const startsUncompiled = directRunsAround(folder).some(
    ({ script, entry }) =>
      (script === "start" || (script === "dev" && options.noEmit === true)) &&
      isWithin(dirname(entry), folder),
  );
  return startsUncompiled ? "ts" : "js";
}

function isDenoProject(folder: string): boolean {
  const hasDenoFile = (place: string): boolean =>
    denoConfigIn(place) !== undefined || existsSync(join(place, "deno.lock"));
  if (projectFoldersOf(folder).some(hasDenoFile)) return true;
  // Running under Deno counts only without a package.json, since the runtime varies by machine.
  return "deno" in process.versions && packageRootOf(folder) === undefined;
}

/**
 * Whether Deno's rules win over the tsconfig. Beside a package.json, a deno.json may be only for
 * deploying or publishing.
 */
function denoOverrules({ path }: TsConfigResult, folder: string): boolean {
  const denoRoot = projectFoldersOf(folder).find(denoConfigIn);
  if (denoRoot === undefined) return false;
  if (denoRoot !== dirname(path) && isWithin(dirname(path), denoRoot)) return true;
  return (
    !existsSync(join(dirname(path), "package.json")) && !existsSync(join(denoRoot, "package.json"))
  );
}

/** The scripts of the folder's package that run a TypeScript file with no compiler between. */
function directRunsAround(folder: string): { script: string; entry: string }[] {
  const root = packageRootOf(folder);
  const scripts = root === undefined ? undefined : peekAtManifest(root)?.["scripts"];
  if (root === undefined || !isJsonObject(scripts)) return [];
  return Object.entries(scripts).flatMap(([script, line]) => {
    if (typeof line !== "string" || LOADER.test(line)) return [];
    const entry = DIRECT_RUN.exec(line.replace(FLAG_WITH_VALUE, ""))?.[1];
    return entry === undefined ? [] : [{ script, entry: resolve(root, entry) }];
  });
}
