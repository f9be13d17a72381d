import { dirname, join } from "node:path";
import { glob } from "tinyglobby";
import { ShapewrightError } from "../errors.ts";
import { isJsonArray, isJsonObject, type Json } from "../model/json.ts";
import { configIn } from "./config.ts";
import { ancestorsOf, messageOf, readText, showPath } from "./disk.ts";
import { readManifest } from "./manifest.ts";

/** The configs of the workspace around `cwd`: its root's, then its packages' in order of path. */
export async function workspaceConfigs(cwd: string): Promise<string[]> {
  const { root, patterns } = await findWorkspace(cwd);
  const manifests = await glob(
    patterns.map((pattern) => `${pattern.replace(/\/+$/, "")}/package.json`),
    { cwd: root, ignore: ["**/node_modules/**"], expandDirectories: false },
  );
  const folders = new Set([root, ...manifests.sort().map((path) => join(root, dirname(path)))]);
  const configs = [...folders].flatMap((folder) => configIn(folder, cwd) ?? []);
  if (configs.length === 0) {
    throw new ShapewrightError(
      `No package of the workspace has a config. Run "shapewright init" in one.`,
    );
  }
  return configs;
}

async function findWorkspace(cwd: string): Promise<{ root: string; patterns: string[] }> {
  for (const root of ancestorsOf(cwd)) {
    const declared =
      (await readPnpmWorkspace(join(root, "pnpm-workspace.yaml"), cwd)) ??
      readManifest(join(root, "package.json"), cwd)?.["workspaces"];
    // npm and Yarn list the patterns directly; pnpm and Yarn's long form have them under a key.
    const list = isJsonObject(declared) ? declared["packages"] : declared;
    if (isJsonArray(list)) {
      return { root, patterns: list.filter((pattern) => typeof pattern === "string") };
    }
  }
  throw new ShapewrightError(
    `--workspaces found no pnpm-workspace.yaml, and no package.json with "workspaces", here or above.`,
  );
}

async function readPnpmWorkspace(path: string, cwd: string): Promise<Json | undefined> {
  const text = readText(path);
  if (text === undefined) return undefined;
  const { parse } = await import("yaml");
  try {
    return parse(text) as Json;
  } catch (cause) {
    throw new ShapewrightError(`${showPath(cwd, path)}: ${messageOf(cause)}`, { cause });
  }
}
