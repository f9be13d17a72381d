import { getSystemErrorMap } from "node:util";
import { ShapewrightError } from "../errors.ts";

export interface Position {
  readonly line: number;
  readonly column: number;
}

export type FaultKind = "syntax" | "cut-short" | "encoding" | "limit";

/** A fault at an offset. It gets its file, line and column only if it is shown to the user. */
export class TextFault extends Error {
  readonly offset: number;
  readonly kind: FaultKind;

  constructor(offset: number, cause: string, kind: FaultKind = "syntax") {
    super(cause);
    this.offset = offset;
    this.kind = kind;
  }
}

export function formatFault(label: string, { line, column }: Position, cause: string): string {
  return `${label}:${line}:${column}: ${cause}.`;
}

/** Words a failed system call without the absolute path that Node puts in its message. */
export function systemFault(label: string, error: unknown, action = "cannot be read"): unknown {
  if (!(error instanceof Error && "errno" in error && typeof error.errno === "number"))
    return error;
  const reason = getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
  return new ShapewrightError(`${label}: ${action}: ${reason}.`, { cause: error });
}

/** `1 line`, `2 lines`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
