import fs from "node:fs";
import { ShapewrightError } from "../errors.ts";
import { fileBytes, headOf, headOfFile, type Bytes } from "./bytes.ts";
import { encodingNamed, toUtf8 } from "./decode.ts";
import { systemFault } from "./faults.ts";
import { labelOf, type FoundFile } from "./find.ts";
import { formatOfMediaType, formatOfName, type Format } from "./formats.ts";
import type { Source } from "./sample-set.ts";
import { retain, spool, type Chunks } from "./spool.ts";
import { isIdSegment, pathSegments } from "./url-path.ts";
import { download, labelOfUrl, type DownloadOptions } from "./url.ts";

/** A source, and the way to its text. */
export interface Input {
  readonly source: Source;
  /** The raw name of its type, if the user gives none. */
  readonly stem: string;
  /** The first bytes as they are stored, where they can be had without the network. */
  readonly head: () => Promise<string>;
  /** May be called again. The caller closes the bytes. */
  readonly open: (signal?: AbortSignal) => Promise<Content>;
}

export interface Content {
  /** In UTF-8, unless the source is broken. */
  readonly bytes: Bytes;
  /** What the name or the server says. */
  readonly format: Format | undefined;
}

export interface InputOptions extends DownloadOptions {
  readonly cwd: string;
  /** A standard name. */
  readonly encoding?: string | undefined;
}

const NAMELESS = "Root";

export function fileInput(file: FoundFile, { cwd, encoding }: InputOptions): Input {
  const { path } = file;
  const label = labelOf(path, cwd);
  const format = formatOfName(path);
  if (file.isPipe) {
    const stem = format === undefined ? NAMELESS : stemOf(file.namedAfter);
    return { ...streamInput(label, () => fs.createReadStream(path), encoding, format), stem };
  }
  return {
    source: { label, path },
    stem: stemOf(file.namedAfter),
    head: async () => headOfFile(path, label),
    async open(signal) {
      return { bytes: await toUtf8(fileBytes(path, label), { label, encoding, signal }), format };
    },
  };
}

export function stdinInput(stdin: Chunks | undefined, { encoding }: InputOptions): Input {
  if (stdin === undefined) throw new ShapewrightError("-: there is no standard input to read.");
  return streamInput("stdin", () => stdin, encoding, undefined);
}

function streamInput(
  label: string,
  stream: () => Chunks,
  encoding: string | undefined,
  format: Format | undefined,
): Input {
  const open = once(async (signal) => {
    try {
      const stored = await spool(stream(), label, signal);
      return { bytes: await toUtf8(stored, { label, encoding, signal }), format };
    } catch (error) {
      throw systemFault(label, error);
    }
  });
  return {
    source: { label },
    stem: NAMELESS,
    head: async () => headOf((await open()).bytes),
    open,
  };
}

export function urlInput(url: URL, options: InputOptions): Input {
  const label = labelOfUrl(url);
  const open = once(async (signal) => {
    const { bytes, contentType } = await download(url, { ...options, signal });
    const encoding = options.encoding ?? declaredEncoding(contentType);
    const format = formatOfName(url.pathname) ?? formatOfMediaType(contentType);
    return { bytes: await toUtf8(bytes, { label, encoding, signal }), format };
  });
  const name = pathSegments(url).findLast((segment) => !isIdSegment(stemOf(segment)));
  return { source: { label }, stem: stemOf(name ?? ""), head: async () => "", open };
}

/** JSON is UTF-8 whatever a server adds to its type. An unknown charset is passed over too. */
function declaredEncoding(contentType: string): string | undefined {
  if (/json/i.test(contentType)) return undefined;
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  try {
    return charset === undefined ? undefined : encodingNamed(charset);
  } catch {
    return undefined;
  }
}

/** For content that can be had only once. */
function once(load: Input["open"]): Input["open"] {
  let loading: Promise<Content> | undefined;
  return (signal) =>
    (loading ??= load(signal).then(({ bytes, format }) => ({ bytes: retain(bytes), format })));
}

/** A name up to its first dot, not counting the dot of a hidden file. */
export function stemOf(name: string): string {
  return /[^.]+/.exec(name)?.[0] ?? NAMELESS;
}
