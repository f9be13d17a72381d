import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { threadId } from "node:worker_threads";
import { LINE_FEED } from "../../read/text/decode.ts";
import { fileBytes } from "../../sources/file-bytes.ts";
import { ancestorsOf, diskError, isWithin, showPath } from "../../sources/disk.ts";
import { errorCode } from "../../errors.ts";

export interface Write {
  readonly path: string;
  readonly text: string;
  /** The text goes after what the file holds, on a new line. */
  readonly isAppended?: true;
}

const TEMPORARY_FILE = /^\.shapewright-(\d+)-[\d-]+\.tmp$/;

/**
 * Writes every text to a temporary file first, and only then renames them all, so that a full disk
 * or a read-only folder changes nothing and no reader ever sees half a file. It is synchronous so
 * that no signal handler and no other run of this process can come between the steps.
 */
export function applyChanges(
  writes: readonly Write[],
  removals: readonly string[],
  cwd: string,
): void {
  const attempt = <T>(action: string, path: string, step: () => T): T => {
    try {
      return step();
    } catch (error) {
      throw diskError(action, showPath(cwd, path), error);
    }
  };
  const undo: (() => void)[] = [];
  try {
    const staged = writes.map((write, index) =>
      attempt("write", write.path, () => stage(write, index, undo)),
    );
    // Removals go first, so that after a crash the old index still shows what is left to remove.
    for (const path of removals) attempt("remove", path, () => fs.rmSync(path, { force: true }));
    for (const { from, to } of staged) attempt("write", to, () => fs.renameSync(from, to));
    for (const folder of new Set(staged.map(({ to }) => dirname(to)))) sweep(folder);
  } catch (error) {
    for (const step of undo.toReversed()) quietly(step);
    throw error;
  }
}

function stage(write: Write, index: number, undo: (() => void)[]): { from: string; to: string } {
  // A link stays a link, and a file keeps its permissions.
  const to = followLinks(write.path);
  const folder = dirname(to);
  const firstMade = fs.mkdirSync(folder, { recursive: true });
  if (firstMade !== undefined) {
    const made = ancestorsOf(folder).filter((ancestor) => isWithin(firstMade, ancestor));
    undo.push(...made.toReversed().map((path) => () => fs.rmdirSync(path)));
  }
  const from = join(folder, `.shapewright-${process.pid}-${threadId}-${index}.tmp`);
  undo.push(() => fs.rmSync(from));
  if (write.isAppended && fs.existsSync(to)) {
    fs.copyFileSync(to, from);
    fs.appendFileSync(from, (endsInMidLine(from) ? "\n" : "") + write.text, { flush: true });
  } else fs.writeFileSync(from, write.text);
  if (fs.existsSync(to)) fs.chmodSync(from, fs.statSync(to).mode);
  return { from, to };
}

function endsInMidLine(path: string): boolean {
  const bytes = fileBytes(path, path);
  try {
    return bytes.size > 0 && bytes.read(bytes.size - 1, bytes.size)[0] !== LINE_FEED;
  } finally {
    bytes.close();
  }
}

/** The real path, also of a file that is yet to be made, or of a link to one. */
function followLinks(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || dirname(path) === path) throw error;
  }
  const folder = followLinks(dirname(path));
  const place = join(folder, basename(path));
  const isLink = fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() === true;
  return isLink ? followLinks(resolve(folder, fs.readlinkSync(place))) : place;
}

/** Removes the temporary files of runs that were killed. */
function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const pid = TEMPORARY_FILE.exec(name)?.[1];
    if (pid !== undefined && !isRunning(Number(pid))) quietly(() => fs.rmSync(join(folder, name)));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function quietly(tidy: () => void): void {
  try {
    tidy();
  } catch {
    // Tidying up may fail, as when a folder still holds files; the result does not depend on it.
  }
}
