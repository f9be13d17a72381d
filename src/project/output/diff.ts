import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { withUnixLines } from "../../sources/disk.ts";

/** Finding the shortest diff takes quadratic time, and nobody reads a diff longer than this. */
const MAX_CHANGED_LINES = 2000;

/** A unified diff from the file on disk to the file as it would be generated. */
export function diffOf(
  path: string,
  before: string | undefined,
  after: string | undefined,
): string {
  const from = before === undefined ? "/dev/null" : `a/${path}`;
  const to = after === undefined ? "/dev/null" : `b/${path}`;
  const patch = createTwoFilesPatch(
    from,
    to,
    withUnixLines(before ?? ""),
    withUnixLines(after ?? ""),
    undefined,
    undefined,
    { context: 3, maxEditLength: MAX_CHANGED_LINES, headerOptions: FILE_HEADERS_ONLY },
  );
  return patch ?? `--- ${from}\n+++ ${to}\n(more than ${MAX_CHANGED_LINES} lines differ)\n`;
}
