import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { glob } from "tinyglobby";
import { compareText } from "../../collections.ts";
import { messageOf, ShapewrightError } from "../../errors.ts";
import { isJsonArray, isJsonObject, type Json } from "../../model/json.ts";
import { configIn } from "../config/load.ts";
import { ancestorsOf, readText, showPath } from "../../sources/disk.ts";
import { readManifest } from "./manifest.ts";
import { packageManagerOf } from "./package-manager.ts";
import { projectFoldersOf } from "./root.ts";
import { PNPM, rulesOf, type WorkspaceRules } from "./workspace-rules.ts";

interface Workspace {
  readonly root: string;
  readonly patterns: readonly string[];
  readonly rules: WorkspaceRules;
}

/** The configs of the workspace around `cwd`: its root's, then its packages' in order of path. */
export async function workspaceConfigs(cwd: string): Promise<string[]> {
  const configs = (await foldersAround(cwd)).flatMap((folder) => configIn(folder, cwd) ?? []);
  if (configs.length === 0) {
    throw new ShapewrightError(
      `No package of the workspace has a config. Run "shapewright init" in one.`,
    );
  }
  return configs;
}

async function foldersAround(cwd: string): Promise<string[]> {
  const nearest = await nearestWorkspace(cwd);
  // To Yarn and pnpm, a nested workspace is still part of the outer one that has the lockfile.
  const top = projectFoldersOf(nearest.root).find((folder) =>
    ["yarn.lock", "pnpm-workspace.yaml"].some((name) => existsSync(join(folder, name))),
  );
  const outer = top === undefined || top === nearest.root ? undefined : await workspaceAt(top, cwd);
  if (outer !== undefined) {
    const folders = await foldersOf(outer, cwd);
    if (folders.includes(nearest.root)) return folders;
  }
  return foldersOf(nearest, cwd);
}

async function nearestWorkspace(cwd: string): Promise<Workspace> {
  for (const root of ancestorsOf(cwd)) {
    const workspace = await workspaceAt(root, cwd);
    if (workspace !== undefined) return workspace;
  }
  throw new ShapewrightError(
    `--workspaces found no pnpm-workspace.yaml, and no package.json with "workspaces", here or above.`,
  );
}

async function workspaceAt(root: string, cwd: string): Promise<Workspace | undefined> {
  const pnpm = await readPnpmWorkspace(join(root, "pnpm-workspace.yaml"), cwd);
  const pnpmPatterns = patternsIn(pnpm);
  if (pnpmPatterns !== undefined) return { root, patterns: pnpmPatterns, rules: PNPM };
  const patterns = manifestPatterns(root, cwd);
  if (patterns !== undefined)
    return { root, patterns, rules: rulesOf(await packageManagerOf(root)) };
  // pnpm-workspace.yaml may hold settings alone, and then the root is the only package.
  return pnpm === undefined ? undefined : { root, patterns: [], rules: PNPM };
}

/** The root, then its packages. */
async function foldersOf(workspace: Workspace, cwd: string): Promise<string[]> {
  const { root, rules } = workspace;
  const pending = await membersOf(workspace);
  // By real path, since links may lead back to a package.
  const found = new Map([[realpathSync(root), root]]);
  for (const folder of pending) {
    const real = realpathSync(folder);
    if (found.has(real)) continue;
    found.set(real, folder);
    const patterns = rules.nests ? manifestPatterns(folder, cwd) : undefined;
    if (patterns !== undefined)
      pending.push(...(await membersOf({ root: folder, patterns, rules })));
  }
  return [root, ...[...found.values()].slice(1).sort(compareText)];
}

async function membersOf({ root, patterns, rules }: Workspace): Promise<string[]> {
  const manifestsIn = (folders: readonly string[]): string[] =>
    folders.flatMap((folder) => rules.manifests.map((name) => `${folder}/${name}`));
  const searches = rules.select(patterns).map(({ include, exclude }) =>
    glob(manifestsIn(include), {
      cwd: root,
      ignore: ["**/node_modules/**", ...manifestsIn(exclude)],
      expandDirectories: false,
    }),
  );
  return (await Promise.all(searches))
    .flat()
    .sort()
    .map((path) => join(root, dirname(path)));
}

function manifestPatterns(folder: string, cwd: string): string[] | undefined {
  return patternsIn(readManifest(join(folder, "package.json"), cwd)?.["workspaces"]);
}

/** npm and Yarn list the patterns directly; pnpm and Yarn's long form have them under a key. */
function patternsIn(declared: Json | undefined): string[] | undefined {
  const list = isJsonObject(declared) ? declared["packages"] : declared;
  if (!isJsonArray(list)) return undefined;
  return list
    .filter((pattern) => typeof pattern === "string")
    .map((pattern) => pattern.replace(/^(!?)\.?\/+/, "$1").replace(/\/+$/, ""))
    .map((pattern) => (pattern === "" || pattern === "!" ? `${pattern}.` : pattern));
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
