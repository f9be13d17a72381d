import fs from "node:fs";
import { ShapewrightError } from "../errors.ts";
import { fileBytes, headOf, headOfFile, type Bytes } from "./bytes.ts";
import { decodeHead, encodingNamed, toUtf8 } from "./decode.ts";
import { systemFault } from "./faults.ts";
import { labelOf, type FoundFile } from "./find.ts";
import { formatOfMediaType, formatOfName, type Format } from "./formats.ts";
import type { PageOptions } from "./http/pages.ts";
import type { Source } from "./sample-set.ts";
import { retain, spool, type Chunks } from "./spool.ts";
import { ID, routeOf, segmentsOf } from "./url.ts";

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

export interface InputOptions extends PageOptions {
  readonly cwd: string;
  /** A standard name. */
  readonly encoding?: string | undefined;
}

const NAMELESS = "Root";

export async function fileInput(file: FoundFile, options: InputOptions): Promise<Input> {
  const { path } = file;
  const { cwd, encoding } = options;
  const label = labelOf(path, cwd);
  const format = formatOfName(path);
  if (file.isPipe) {
    const stem = format === undefined ? NAMELESS : stemOf(file.namedAfter);
    return heldInput(label, stem, {
      bytes: await drain(fs.createReadStream(path), label, options),
      format,
    });
  }
  return {
    source: { label, path },
    stem: stemOf(file.namedAfter),
    format,
    head: await decodeHead(headOfFile(path, label), encoding),
    async open(signal) {
      return { bytes: await toUtf8(fileBytes(path, label), { label, encoding, signal }), format };
    },
  };
}

export async function stdinInput(stdin: Chunks | undefined, options: InputOptions): Promise<Input> {
  if (stdin === undefined) throw new ShapewrightError("-: there is no standard input to read.");
  const bytes = await drain(stdin, "stdin", options);
  return heldInput("stdin", NAMELESS, { bytes, format: undefined });
}

async function drain(stream: Chunks, label: string, options: InputOptions): Promise<Bytes> {
  try {
    return await toUtf8(await spool(stream, label, options.signal), { ...options, label });
  } catch (error) {
    throw systemFault(label, error);
  }
}

/** One input for each page. */
export async function urlInputs(url: URL, options: InputOptions): Promise<Input[]> {
  const { downloadPages } = await import("./http/pages.ts");
  const stem = stemOf(routeOf(segmentsOf(url.pathname)).findLast((step) => step !== ID) ?? "");
  const inputs: Input[] = [];
  for (const { label, bytes, contentType, notes } of await downloadPages(url, options)) {
    const encoding = options.encoding ?? declaredEncoding(contentType);
    const text = await toUtf8(bytes, { ...options, label, encoding });
    const format = formatOfDownload(contentType, url);
    inputs.push(heldInput(label, stem, { bytes: text, format, notes }));
  }
  return inputs;
}

/** The server knows best, but `application/json` does not say which sort of JSON. */
function formatOfDownload(contentType: string, { pathname }: URL): Format | undefined {
  const [served, named] = [formatOfMediaType(contentType), formatOfName(pathname)];
  return served === "json" && (named === "lines" || named === "har") ? named : (served ?? named);
}

/** JSON and events are UTF-8 whatever a server adds to their type. An unknown charset is passed over too. */
function declaredEncoding(contentType: string): string | undefined {
  if (/json|event-stream/i.test(contentType)) return undefined;
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  try {
    return charset === undefined ? undefined : encodingNamed(charset);
  } catch {
    return undefined;
  }
}

/** For content that can be had only once. */
function heldInput(label: string, stem: string, content: Content): Input {
  const held = { ...content, bytes: retain(content.bytes) };
  const { format, bytes } = held;
  return { source: { label }, stem, format, head: headOf(bytes), open: async () => held };
}

/** A name up to its first dot, not counting the dot of a hidden file. */
export function stemOf(name: string): string {
  return /[^.]+/.exec(name)?.[0] ?? NAMELESS;
}
