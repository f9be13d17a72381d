// Makes an `Input`, which the readers can open repeatedly, from a file, stdin or a URL.
import fs from "node:fs";
import { ShapewrightError } from "../errors.ts";
import type { Bytes } from "../read/text/bytes.ts";
import { type Content, inputFromContent, type Input, DEFAULT_STEM, stemOf } from "../read/input.ts";
import { decodeHead, encodingNamed, toUtf8 } from "./decode.ts";
import { showPath, systemFault } from "./disk.ts";
import { fileBytes, headOfFile } from "./file-bytes.ts";
import type { FoundFile } from "./find.ts";
import { formatOfMediaType, formatOfName, type Format } from "../read/formats.ts";
import type { PageOptions } from "./http/pages.ts";
import { readBeside } from "./side-files.ts";
import { retain, spool, type Chunks } from "./spool.ts";
import { ID, routeOf, segmentsOf } from "../read/url.ts";

export interface InputOptions extends PageOptions {
  readonly cwd: string;
  /** The standard name of the encoding, as `encodingNamed` gives it. */
  readonly encoding?: string | undefined;
}

export async function fileInput(file: FoundFile, options: InputOptions): Promise<Input> {
  const { path } = file;
  const { cwd, encoding } = options;
  const label = showPath(cwd, path);
  const format = formatOfName(path);
  if (file.isPipe) {
    const stem = format === undefined ? DEFAULT_STEM : stemOf(file.namedAfter);
    return retainedInput(label, stem, {
      bytes: await drain(fs.createReadStream(path), label, options),
      format,
    });
  }
  return {
    source: { label, path },
    stem: stemOf(file.namedAfter),
    format,
    head: await decodeHead(headOfFile(path, label), encoding),
    readBeside: (name) => readBeside({ label, path }, name),
    async open(signal) {
      return { bytes: await toUtf8(fileBytes(path, label), { label, encoding, signal }), format };
    },
  };
}

export async function stdinInput(stdin: Chunks | undefined, options: InputOptions): Promise<Input> {
  if (stdin === undefined) throw new ShapewrightError("-: there is no standard input to read.");
  const bytes = await drain(stdin, "stdin", options);
  return retainedInput("stdin", DEFAULT_STEM, { bytes, format: undefined });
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
    inputs.push(retainedInput(label, stem, { bytes: text, format, notes }));
  }
  return inputs;
}

/** The media type wins over the URL's extension, unless that says which sort of JSON it is. */
function formatOfDownload(contentType: string, { pathname }: URL): Format | undefined {
  const [served, named] = [formatOfMediaType(contentType), formatOfName(pathname)];
  return served === "json" && (named === "lines" || named === "har") ? named : (served ?? named);
}

/** The server's charset, if known. JSON and event streams are UTF-8 whatever the server says. */
function declaredEncoding(contentType: string): string | undefined {
  if (/json|event-stream/i.test(contentType)) return undefined;
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  try {
    return charset === undefined ? undefined : encodingNamed(charset);
  } catch {
    return undefined;
  }
}

/** For stdin, a pipe or a download, which cannot be fetched again, so the bytes are kept. */
function retainedInput(label: string, stem: string, content: Content): Input {
  return inputFromContent(label, stem, { ...content, bytes: retain(content.bytes) });
}
