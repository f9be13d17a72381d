import fs from "node:fs";
import { dirname, posix, resolve, sep } from "node:path";
import { MAX_CAPTURED_BYTES } from "../read/limits.ts";
import type { Source } from "../read/sample-set.ts";

/**
 * Reads a body that a HAR file keeps in a separate file. The HAR file is not trusted, so `name` may
 * not lead out of its folder.
 */
export function readBeside(
  { path, label }: Required<Source>,
  name: string,
): { source: Source; text: string } | undefined {
  const folder = dirname(path);
  const file = resolve(folder, name);
  try {
    const isInside = fs.realpathSync(file).startsWith(fs.realpathSync(folder) + sep);
    const stats = fs.statSync(file);
    if (!isInside || !stats.isFile() || stats.size > MAX_CAPTURED_BYTES) return undefined;
    const source = { path: file, label: posix.join(posix.dirname(label), name) };
    return { source, text: fs.readFileSync(file, "utf8") };
  } catch {
    // The HAR reader reports an unreadable file as a body that was not saved.
    return undefined;
  }
}
