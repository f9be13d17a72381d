import { existsSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { messageOf, ShapewrightError } from "../../errors.ts";
import { TextFault } from "../../json/fault.ts";
import { parseTolerant } from "../../json/tolerant.ts";
import type { Config } from "../../options/config.ts";
import { memoryBytes } from "../../read/text/bytes.ts";
import { describeFault } from "../../read/text/decode.ts";
import { ancestorsOf, readText, showPath } from "../../sources/disk.ts";
import { packageRootOf, readManifest } from "../repo/manifest.ts";

const CONFIG_NAMES = ["ts", "mts", "js", "mjs", "json"].map(
  (extension) => `shapewright.config.${extension}`,
);

/** The config in this very folder: a config file, or a package.json with a `shapewright` key. */
export function configIn(folder: string, cwd: string): string | undefined {
  const manifest = join(folder, "package.json");
  const found = CONFIG_NAMES.map((name) => join(folder, name)).filter((path) => existsSync(path));
  if (readManifest(manifest, cwd)?.["shapewright"] !== undefined) found.push(manifest);
  if (found.length > 1) {
    const names = found.map((path) => showPath(cwd, path)).join(" and ");
    throw new ShapewrightError(`${names} each hold a config. Keep one, or pick one with --config.`);
  }
  return found[0];
}

/** The nearest config. The search ends at the package's root, to stay out of other projects. */
export function findConfig(cwd: string): string | undefined {
  const packageRoot = packageRootOf(cwd) ?? cwd;
  for (const folder of ancestorsOf(cwd)) {
    const config = configIn(folder, cwd);
    if (config !== undefined || folder === packageRoot) return config;
  }
  return undefined;
}

/** Reads and checks a config, afresh on every call. `cache` keeps compiled TypeScript on disk. */
export async function loadConfig(path: string, cwd: string, cache: boolean): Promise<Config> {
  const label = showPath(cwd, path);
  const [{ checkOptions }, config] = await Promise.all([
    import("../../options/schema.ts"),
    readConfig(path, cwd, cache),
  ]);
  checkOptions("config", config, label);
  return config as Config;
}

async function readConfig(path: string, cwd: string, cache: boolean): Promise<unknown> {
  const label = showPath(cwd, path);
  const text = readText(path);
  if (text === undefined) throw new ShapewrightError(`${label}: no such config file.`);
  if (basename(path) === "package.json") return readManifest(path, cwd)?.["shapewright"];
  if (extname(path) === ".json") return parseJson(text, label);
  try {
    return await (await import("./evaluate.ts")).evaluateConfig(text, path, cache);
  } catch (cause) {
    throw new ShapewrightError(`${label}: ${messageOf(cause).trim()}`, { cause });
  }
}

/** A JSON config may have comments, as tsconfig.json may. */
function parseJson(text: string, label: string): unknown {
  try {
    return parseTolerant(text).value;
  } catch (fault) {
    if (!(fault instanceof TextFault)) throw fault;
    const before = memoryBytes(Buffer.from(text.slice(0, fault.offset)));
    throw new ShapewrightError(describeFault(label, before, fault.at(before.size)));
  }
}
