import { type Bytes, headOf } from "./text/bytes.ts";
import type { Format } from "./formats.ts";
import type { Source } from "./sample-set.ts";

/** A file, a download or stdin, which can be opened to get its text. */
export interface Input {
  readonly source: Source;
  /** What its type is named after, if the user gives no name: `order` for `order.2.json`. */
  readonly stem: string;
  /** What its name or its server says that it is. */
  readonly format: Format | undefined;
  /** The start of its text. */
  readonly head: string;
  /** May be called again. The caller closes the bytes. */
  readonly open: (signal?: AbortSignal) => Promise<Content>;
  /** Reads another file in the same folder, as a HAR file may ask for. Only a file has this. */
  readonly readBeside?: (name: string) => { source: Source; text: string } | undefined;
}

export interface Content {
  /** In UTF-8, unless the source is broken. */
  readonly bytes: Bytes;
  readonly format: Format | undefined;
  /** Warnings from fetching. Each is printed after the source's name, so it starts with a verb. */
  readonly notes?: readonly string[];
  /** For server-sent events: only the events whose name passes this test are samples. */
  readonly takesEvent?: (name: string) => boolean;
}

export const DEFAULT_STEM = "Root";

/**
 * An input for content that is already loaded. Its `close` must do nothing, since it is opened many
 * times.
 */
export function inputFromContent(label: string, stem: string, content: Content): Input {
  const { format, bytes } = content;
  return { source: { label }, stem, format, head: headOf(bytes), open: async () => content };
}

/** A name up to its first dot, not counting the dot of a hidden file. */
export function stemOf(name: string): string {
  return /[^.]+/.exec(name)?.[0] ?? DEFAULT_STEM;
}
