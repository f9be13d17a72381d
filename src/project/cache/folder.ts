import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestorsOf } from "../../sources/disk.ts";

/** The cache lies among the nearest installed packages, where git ignores it already. */
export function cacheFolderFor(folder: string): string | undefined {
  for (const root of ancestorsOf(folder)) {
    // Yarn's Plug'n'Play has no node_modules, unless another tool has made one for its own cache.
    if (existsSync(join(root, ".pnp.cjs"))) return join(root, ".yarn", ".cache", "shapewright");
    const modules = join(root, "node_modules");
    if (existsSync(modules)) return join(modules, ".cache", "shapewright");
  }
  return undefined;
}
