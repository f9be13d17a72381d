export interface Position {
  readonly line: number;
  readonly column: number;
}

export type FaultKind = "syntax" | "cut-short" | "encoding" | "limit";

/** An error at an offset in a text. It gets its file, line and column only when it is shown. */
export class TextFault extends Error {
  readonly offset: number;
  readonly kind: FaultKind;

  constructor(offset: number, cause: string, kind: FaultKind = "syntax") {
    super(cause);
    this.offset = offset;
    this.kind = kind;
  }

  at(offset: number): TextFault {
    return new TextFault(offset, this.message, this.kind);
  }
}

export function formatFault(label: string, { line, column }: Position, cause: string): string {
  return `${label}:${line}:${column}: ${cause}.`;
}

/**
 * How deeply a sample may nest. Inference and the emitters recurse for each level, and the stack is
 * finite.
 */
export const MAX_DEPTH = 1000;

export const TOO_DEEP = `nested more than ${MAX_DEPTH} levels deep, which is the limit`;
