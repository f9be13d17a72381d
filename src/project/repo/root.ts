import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestorsOf, isWithin, readText } from "../../sources/disk.ts";
import { packageRootOf, peekAtManifest } from "./manifest.ts";

/**
 * The folder and those above it, up to the outermost workspace root or else the package's root.
 * A lockfile or a setting further up belongs to another project.
 */
export function projectFoldersOf(folder: string): string[] {
  const ancestors = ancestorsOf(folder);
  const packageRoot = packageRootOf(folder) ?? ancestors.find(denoConfigIn) ?? folder;
  const root = ancestors.findLast(declaresWorkspace) ?? packageRoot;
  return ancestors.filter((ancestor) => isWithin(root, ancestor));
}

export function denoConfigIn(folder: string): string | undefined {
  return ["deno.json", "deno.jsonc"].map((name) => join(folder, name)).find(existsSync);
}

function declaresWorkspace(folder: string): boolean {
  const deno = denoConfigIn(folder);
  return (
    existsSync(join(folder, "pnpm-workspace.yaml")) ||
    peekAtManifest(folder)?.["workspaces"] !== undefined ||
    (deno !== undefined && /"workspace"\s*:/.test(readText(deno) ?? ""))
  );
}
