// The lock file, which keeps the names and forms of a target's types from one run to the next.
import { ShapewrightError } from "../../errors.ts";
import { EMPTY_LOCK, type Lock } from "../../lock/lock.ts";
import { parseLock } from "../../lock/parse.ts";
import { lockText } from "../../lock/write.ts";
import { isFolder, readText, showPath } from "../../sources/disk.ts";
import type { Target } from "../targets.ts";

export interface LockFile {
  readonly lock: Lock;
  /** The path and the text of the file, once it holds the next lock. */
  readonly with: (next: Lock) => { path: string; text: string };
}

/** The lock of a target that has one. It is empty before the first run. */
export function openLock({ lock: path, root }: Target): LockFile | undefined {
  if (path === undefined) return undefined;
  const label = showPath(root, path);
  if (isFolder(path))
    throw new ShapewrightError(`${label} is a folder, and the lock must be a file.`);
  const before = readText(path);
  const lock = before === undefined ? EMPTY_LOCK : parseLock(before, label);
  return {
    lock,
    with(next) {
      const text = lockText(next);
      // A formatter may have laid the file out in its own way, which is no change.
      return { path, text: before !== undefined && text === lockText(lock) ? before : text };
    },
  };
}
