import fs from "node:fs";
import { dirname, posix, resolve, sep } from "node:path";
import { MAX_CAPTURED_BYTES } from "../limits.ts";
import type { Source } from "../sample-set.ts";
import type { SideFileReader } from "./entry.ts";

/**
 * Reads the bodies that lie beside a HAR file, and adds each to `found`. A capture may be a
 * stranger's, so no name leads out of its folder.
 */
export function sideFileReader(
  { path, label }: Source,
  found: Map<string, Source>,
): SideFileReader {
  if (path === undefined) return () => undefined;
  const folder = dirname(path);
  return (name) => {
    const file = resolve(folder, name);
    try {
      const isInside = fs.realpathSync(file).startsWith(fs.realpathSync(folder) + sep);
      const stats = fs.statSync(file);
      if (!isInside || !stats.isFile() || stats.size > MAX_CAPTURED_BYTES) return undefined;
      found.set(file, { path: file, label: posix.join(posix.dirname(label), name) });
      return fs.readFileSync(file, "utf8");
    } catch {
      // It is counted among the bodies that were not saved.
      return undefined;
    }
  };
}
