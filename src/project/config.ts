import { existsSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { ShapewrightError } from "../errors.ts";
import { type Config, defineConfig } from "../options/config.ts";
import { ancestorsOf, findUp, messageOf, readText, showPath } from "./disk.ts";
import { readManifest } from "./manifest.ts";

export const CONFIG_NAMES = ["ts", "mts", "js", "mjs", "json"].map(
  (extension) => `shapewright.config.${extension}`,
);

/** The config of this very folder: one of the config files, or a package.json with the key. */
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

/** The nearest config. The search ends at the package's root, so it never takes a stranger's. */
export function findConfig(cwd: string): string | undefined {
  const packageRoot = dirname(findUp("package.json", cwd) ?? join(cwd, "package.json"));
  for (const folder of ancestorsOf(cwd)) {
    const config = configIn(folder, cwd);
    if (config !== undefined || folder === packageRoot) return config;
  }
  return undefined;
}

/** Reads and checks a config, afresh on every call. `cache` keeps compiled TypeScript on disk. */
export async function loadConfig(path: string, cwd: string, cache: boolean): Promise<Config> {
  const label = showPath(cwd, path);
  const [{ checkShape }, config] = await Promise.all([
    import("../options/schema.ts"),
    readConfig(path, cwd, cache),
  ]);
  checkShape("config", config, label);
  return config as Config;
}

async function readConfig(path: string, cwd: string, cache: boolean): Promise<unknown> {
  const label = showPath(cwd, path);
  const text = readText(path);
  if (text === undefined) throw new ShapewrightError(`${label}: no such config file.`);
  if (basename(path) === "package.json") return readManifest(path, cwd)?.["shapewright"];
  try {
    return extname(path) === ".json" ? await parseJson(text) : await evaluate(text, path, cache);
  } catch (cause) {
    throw new ShapewrightError(`${label}: ${messageOf(cause).trim()}`, { cause });
  }
}

async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    // It allows comments, as tsconfig.json does, and its errors have a line and a column.
    const momoa = await import("@humanwhocodes/momoa");
    return momoa.evaluate(momoa.parse(text, { mode: "jsonc", allowTrailingCommas: true }));
  }
}

async function evaluate(source: string, filename: string, cache: boolean): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const modules = findUp("node_modules", dirname(filename));
  const jiti = createJiti(filename, {
    fsCache: cache && modules !== undefined && join(modules, ".cache", "shapewright", "configs"),
    moduleCache: false,
    interopDefault: false,
    // Under npx the package is not installed where the config could import it.
    virtualModules: { shapewright: { defineConfig } },
  });
  // Node would cache a JavaScript module for good, and a watch must see its edits.
  const exports = await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
  if (typeof exports === "object" && exports !== null) {
    if ("default" in exports) return exports.default;
    if ("targets" in exports) return exports;
  }
  throw new Error("it exports no config. Write: export default defineConfig({ targets: [...] })");
}
