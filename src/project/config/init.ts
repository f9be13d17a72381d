import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { glob } from "tinyglobby";
import { distinct } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { isJsonObject } from "../../model/json.ts";
import { configSource } from "../../options/config.ts";
import { findFiles } from "../../sources/find.ts";
import { isUrl } from "../../read/url.ts";
import { configIn } from "./load.ts";
import { defaultOutput } from "./default-output.ts";
import { diskError, readText, showPath } from "../../sources/disk.ts";
import { readManifest } from "../repo/manifest.ts";
import { commandLine, isInstalled } from "../repo/package-manager.ts";
import { applyChanges } from "../output/write.ts";

export interface InitOptions {
  readonly cwd: string;
  /** If this is empty, the package is searched for samples. */
  readonly samples: readonly string[];
  readonly name?: string | undefined;
  readonly out?: string | undefined;
}

export interface InitResult {
  readonly config: string;
  /** Empty if none were found; the config then names the default folder. */
  readonly samples: readonly string[];
  /** Whether the script will find the command, which under npx it may not. */
  readonly isInstalled: boolean;
  /** The script that runs shapewright, if there is a package.json that could take one. */
  readonly script?: { readonly name: string; readonly added: boolean } | undefined;
  /** What to type next, in the words of the project's package manager. */
  readonly command: string;
}

export const DEFAULT_SAMPLE_FOLDER = "samples";

const CONFIG_NAME = "shapewright.config.ts";
const LOCK_NAME = "shapewright.lock.json";
const SCRIPT_NAMES = ["generate", "shapewright"];

/** The names of folders that may hold samples. The first row with a match wins. */
const SAMPLE_FOLDERS = [
  ["samples", "payloads"],
  ["fixtures", "__fixtures__", "testdata", "mocks", "__mocks__"],
  ["examples", "data"],
];
const SAMPLE_FILES = "*.{json,jsonl,ndjson,json5,jsonc,har}";
const NOT_SAMPLES = [
  "**/{node_modules,dist,build,coverage}/**",
  "**/{package,package-lock,*.lock,tsconfig*,jsconfig*,turbo,biome,deno,nx,vercel,renovate}.json{,c,5}",
];
const SEARCH_DEPTH = 5;

/** Writes a config and adds a script. It replaces no file and no script. */
export async function init({ cwd, samples: given, name, out }: InitOptions): Promise<InitResult> {
  const existing = configIn(cwd, cwd);
  if (existing !== undefined) {
    throw new ShapewrightError(`${showPath(cwd, existing)} holds a config already. Edit that one.`);
  }
  // A mistyped path must fail now, since a second `init` would not replace the config.
  for (const input of given) if (!isUrl(input)) await findFiles(input, cwd);
  const samples =
    given.length > 0 ? given.map((input) => portable(input, cwd)) : await findSamples(cwd);
  const text = configText({
    out: out ?? defaultOutput(cwd),
    samples: samples.length > 0 ? samples : [DEFAULT_SAMPLE_FOLDER],
    ...(name !== undefined && { name }),
    lock: LOCK_NAME,
    accessorStyle: "paths",
  });
  try {
    writeFileSync(join(cwd, CONFIG_NAME), text, { flag: "wx" });
  } catch (error) {
    throw diskError("write", CONFIG_NAME, error);
  }
  const script = addScript(cwd);
  const command = await commandLine(script?.name, cwd);
  return { config: CONFIG_NAME, samples, isInstalled: isInstalled(cwd), script, command };
}

function portable(input: string, cwd: string): string {
  if (input !== "-" && !isUrl(input)) return showPath(cwd, resolve(cwd, input));
  // A URL may carry a secret, and stdin cannot be read again.
  throw new ShapewrightError("init takes files, folders and globs. Save the sample in a file.");
}

async function findSamples(cwd: string): Promise<string[]> {
  const options = { cwd, ignore: NOT_SAMPLES, deep: SEARCH_DEPTH, caseSensitiveMatch: false };
  const files = (await glob(`**/${SAMPLE_FILES}`, options)).sort().map((path) => path.split("/"));
  for (const names of SAMPLE_FOLDERS) {
    const folders = files.flatMap((steps) => {
      const depth = steps.slice(0, -1).findIndex((step) => names.includes(step));
      return depth === -1 ? [] : steps.slice(0, depth + 1).join("/");
    });
    if (folders.length > 0) return distinct(folders);
  }
  return files.filter((steps) => steps.length === 1).flat();
}

function configText(target: Readonly<Record<string, string | readonly string[]>>): string {
  const quote = (text: string): string => JSON.stringify(text);
  const lines = Object.entries(target).map(([key, value]) => {
    const code = typeof value === "string" ? quote(value) : `[${value.map(quote).join(", ")}]`;
    return `${key}: ${code},`;
  });
  return configSource(lines);
}

function addScript(cwd: string): InitResult["script"] {
  const path = join(cwd, "package.json");
  const manifest = readManifest(path, cwd);
  if (manifest === undefined) return undefined;
  const scripts = isJsonObject(manifest["scripts"]) ? manifest["scripts"] : {};
  const present = Object.keys(scripts).find((name) => scripts[name] === "shapewright");
  if (present !== undefined) return { name: present, added: false };
  const name = SCRIPT_NAMES.find((candidate) => scripts[candidate] === undefined);
  if (name === undefined) return undefined;

  const updated = { ...manifest, scripts: { ...scripts, [name]: "shapewright" } };
  applyChanges([{ path, text: inStyleOf(readText(path) ?? "", updated) }], [], cwd);
  return { name, added: true };
}

/** JSON with the indentation and the line ends of the original. */
function inStyleOf(original: string, value: object): string {
  const indent = /^[ \t]+(?=")/m.exec(original)?.[0] ?? "  ";
  const text = `${JSON.stringify(value, undefined, indent)}\n`;
  return original.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}
