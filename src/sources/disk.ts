// Paths, small text files, and the messages for system calls that fail.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { errorCode, messageOf, ShapewrightError } from "../errors.ts";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its links lead in a circle",
  EISDIR: "it is a folder",
  ENOTDIR: "a file stands where a folder is needed",
  EEXIST: "a file stands where a folder is needed",
};

/** A path as messages and generated headers show it: relative, with forward slashes. */
export function showPath(from: string, path: string): string {
  return relative(from, path).replaceAll(sep, "/") || ".";
}

/** The folder itself, then each one above it. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** The nearest entry of that name, in the folder or above it. */
export function findUp(name: string, folder: string): string | undefined {
  return ancestorsOf(folder)
    .map((ancestor) => join(ancestor, name))
    .find((path) => existsSync(path));
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The text of a file, or `undefined` where there is none. */
export function readText(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    throw diskError("read", path, error);
  }
}

/** For comparing texts: Git may check a file out with CRLF, which must not count as a change. */
export function withUnixLines(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** The error for a project's file, such as the output or a config, that a system call failed on. */
export function diskError(action: string, path: string, cause: unknown): ShapewrightError {
  const reason = CAUSES[errorCode(cause) ?? ""] ?? messageOf(cause);
  return new ShapewrightError(`Cannot ${action} ${path}: ${reason}.`, { cause });
}

/** The error for a sample that a system call failed on. Node's own would show an absolute path. */
export function systemFault(label: string, error: unknown, action = "cannot be read"): unknown {
  if (!(error instanceof Error && "errno" in error && typeof error.errno === "number"))
    return error;
  const reason = getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
  return new ShapewrightError(`${label}: ${action}: ${reason}.`, { cause: error });
}

/** Whether a search of a folder passes over the entry of this name. */
export function isHidden(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}
