import { type Bytes, headOf } from "./text/bytes.ts";
import type { Format } from "./formats.ts";
import type { Source } from "./sample-set.ts";

/** A source, and the way to its text. */
export interface Input {
  readonly source: Source;
  /** The raw name of its type, if the user gives none. */
  readonly stem: string;
  /** What its name or its server says that it is. */
  readonly format: Format | undefined;
  /** The start of its text. */
  readonly head: string;
  /** May be called again. The caller closes the bytes. */
  readonly open: (signal?: AbortSignal) => Promise<Content>;
  /** For a file, another in its folder, if that is there. */
  readonly readBeside?: (name: string) => { source: Source; text: string } | undefined;
}

export interface Content {
  /** In UTF-8, unless the source is broken. */
  readonly bytes: Bytes;
  readonly format: Format | undefined;
  /** What the user should know of how it was got. Each goes after the source's name. */
  readonly notes?: readonly string[];
  /** Of a stream of events, only those whose name passes are samples. */
  readonly takesEvent?: (name: string) => boolean;
}

export const NAMELESS = "Root";

/** For content that is at hand, and that closing does not end. */
export function heldInput(label: string, stem: string, content: Content): Input {
  const { format, bytes } = content;
  return { source: { label }, stem, format, head: headOf(bytes), open: async () => content };
}

/** A name up to its first dot, not counting the dot of a hidden file. */
export function stemOf(name: string): string {
  return /[^.]+/.exec(name)?.[0] ?? NAMELESS;
}
