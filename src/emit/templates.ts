import { existsSync, readdirSync, readFileSync } from "node:fs";

// The templates are part of the package, like its code, and are all that emitting reads.

let root: URL | undefined;

/** The built code lies deeper in the package than the source does. */
function findRoot(folder: URL): URL {
  const candidate = new URL("templates/", folder);
  if (existsSync(new URL("runtime/result.ts", candidate))) return candidate;
  const parent = new URL("../", folder);
  if (parent.href === folder.href) throw new Error("The package lacks its templates folder.");
  return findRoot(parent);
}

function locate(path: string): URL {
  root ??= findRoot(new URL("./", import.meta.url));
  return new URL(path, root);
}

export function templateNames(folder: string): string[] {
  return readdirSync(locate(folder))
    .filter((name) => name.endsWith(".ts"))
    .sort();
}

/** With LF line ends, whatever the checkout has, so that the output is the same everywhere. */
export function readTemplate(folder: string, name: string): string {
  return readFileSync(locate(`${folder}/${name}`), "utf8").replaceAll("\r\n", "\n");
}
