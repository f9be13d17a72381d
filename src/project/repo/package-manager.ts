import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Agent } from "package-manager-detector";
import { isJsonObject } from "../../model/json.ts";
import { findUp, readText } from "../../sources/disk.ts";
import { packageRootOf, peekAtManifest } from "./manifest.ts";
import { denoConfigIn, projectFoldersOf } from "./root.ts";

/** The package manager that the project's own files name, which is the same on every machine. */
export async function packageManagerOf(folder: string): Promise<Agent | undefined> {
  const { detect } = await import("package-manager-detector");
  const folders = projectFoldersOf(folder);
  const found = await detect({ cwd: folder, stopDir: folders.at(-1) ?? folder });
  const has = (name: string): boolean => folders.some((place) => existsSync(join(place, name)));
  if (found === null) {
    if (has(".yarnrc.yml")) return "yarn@berry";
    return folders.some(denoConfigIn) ? "deno" : undefined;
  }
  if (found.agent !== "yarn" || found.version !== undefined) return found.agent;
  // Both kinds of Yarn have a lockfile of this name.
  const lockfile = readText(findUp("yarn.lock", folder) ?? join(folder, "yarn.lock")) ?? "";
  return lockfile.includes("# yarn lockfile v1") ? "yarn" : "yarn@berry";
}

/** What a user of this project types to run `script` or, if there is none, shapewright itself. */
export async function commandLine(script: string | undefined, cwd: string): Promise<string> {
  const { getUserAgent, resolveCommand } = await import("package-manager-detector");
  const agent = (await packageManagerOf(cwd)) ?? getUserAgent() ?? "npm";
  // Without a package.json, Deno has no folder of installed commands.
  if (agent === "deno" && script === undefined) return "deno run -A npm:shapewright";
  const line = resolveCommand(agent, script === undefined ? "execute-local" : "run", [
    script ?? "shapewright",
  ]);
  return line === null ? "npx shapewright" : [line.command, ...line.args].join(" ");
}

/** Whether a package.json script in this folder would find the `shapewright` command. */
export function isInstalled(cwd: string): boolean {
  if (findUp(join("node_modules", "shapewright"), cwd) !== undefined) return true;
  if (findUp(".pnp.cjs", cwd) === undefined) return false;
  // Under Plug'n'Play a package sees just the dependencies that it lists, and Yarn runs no script
  // until they are installed.
  const manifest = peekAtManifest(packageRootOf(cwd) ?? cwd);
  return [manifest?.["dependencies"], manifest?.["devDependencies"]].some(
    (listed) => isJsonObject(listed) && "shapewright" in listed,
  );
}
