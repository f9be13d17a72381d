import { unescape } from "node:querystring";
import { ShapewrightError } from "../errors.ts";
import { DEFAULT_READ_OPTIONS } from "../options/options.ts";
import type { Bytes } from "./bytes.ts";
import { MEGABYTE } from "./limits.ts";
import { spool } from "./spool.ts";

export interface DownloadOptions {
  readonly header?: readonly string[] | undefined;
  /** In seconds, for the whole download. */
  readonly timeout?: number | undefined;
  /** In megabytes, after the server's compression is undone. */
  readonly maxDownload?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

export interface Download {
  readonly bytes: Bytes;
  readonly contentType: string;
}

const MAX_REDIRECTS = 10;
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function parseUrl(input: string): URL {
  if (URL.canParse(input)) return new URL(input);
  // What cannot be parsed cannot be cleared of its secrets either, so it is not shown.
  throw new ShapewrightError("An input that begins with http is not a valid URL.");
}

/** The credentials, the query and the fragment may be secret. */
export function labelOfUrl(url: URL): string {
  return url.origin + url.pathname;
}

export async function download(url: URL, options: DownloadOptions): Promise<Download> {
  const { timeout = DEFAULT_READ_OPTIONS.timeout, maxDownload = DEFAULT_READ_OPTIONS.maxDownload } =
    options;
  const label = labelOfUrl(url);
  const headers = headersFor(url, options.header ?? []);
  const deadline = AbortSignal.timeout(Math.min(Math.ceil(timeout * 1000), LONGEST_TIMER_MS));
  const signal = options.signal ? AbortSignal.any([deadline, options.signal]) : deadline;
  try {
    const response = await request(url, headers, signal);
    const bytes = await spool(bodyOf(response, label, maxDownload), label);
    return { bytes, contentType: response.headers.get("content-type") ?? "" };
  } catch (error) {
    options.signal?.throwIfAborted();
    if (error instanceof ShapewrightError) throw error;
    throw new ShapewrightError(
      deadline.aborted
        ? `${label}: the download timed out after ${timeout} s. Allow more with --timeout.`
        : `${label}: the download failed (${reasonOf(error)}).`,
    );
  }
}

function headersFor({ username, password }: URL, lines: readonly string[]): Headers {
  const headers = new Headers();
  for (const [index, line] of lines.entries()) {
    const colon = line.indexOf(":");
    try {
      headers.append(line.slice(0, Math.max(0, colon)).trim(), line.slice(colon + 1).trim());
    } catch {
      throw new ShapewrightError(
        `--header: header ${index + 1} is not valid. Write it as "Name: value", in ASCII on one line.`,
      );
    }
  }
  if ((username !== "" || password !== "") && !headers.has("authorization")) {
    const credentials = Buffer.from(unescape(`${username}:${password}`));
    headers.set("authorization", `Basic ${credentials.toString("base64")}`);
  }
  return headers;
}

/** Redirects are followed here, since `fetch` would pass the user's headers to another host. */
async function request(url: URL, given: Headers, signal: AbortSignal): Promise<Response> {
  const label = labelOfUrl(url);
  let target = url;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const headers = new Headers(target.origin === url.origin ? given : undefined);
    if (!headers.has("accept")) headers.set("accept", "application/json, */*;q=0.5");
    const address = labelOfUrl(target) + target.search;
    const response = await fetch(address, { headers, signal, redirect: "manual" });
    if (response.ok) return response;

    await response.body?.cancel();
    const location = response.headers.get("location");
    if (!REDIRECT_STATUSES.has(response.status) || location === null) {
      throw new ShapewrightError(`${label}: ${await describeStatus(response.status)}`);
    }
    target = new URL(location, target);
    if (!isUrl(target.href)) throw new ShapewrightError(`${label}: it redirects away from HTTP.`);
  }
  throw new ShapewrightError(`${label}: it redirects more than ${MAX_REDIRECTS} times.`);
}

/** The server's own words are left out, since they may repeat the request. */
async function describeStatus(status: number): Promise<string> {
  const { STATUS_CODES } = await import("node:http");
  const advice = status === 401 || status === 403 ? " Send credentials with --header." : "";
  return `the server answered ${`${status} ${STATUS_CODES[status] ?? ""}`.trim()}.${advice}`;
}

async function* bodyOf(
  response: Response,
  label: string,
  megabytes: number,
): AsyncGenerator<Uint8Array> {
  const chunks: AsyncIterable<Uint8Array> | [] = response.body ?? [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > megabytes * MEGABYTE) {
      throw new ShapewrightError(
        `${label}: the response is larger than ${megabytes} MB. Allow more with --max-download.`,
      );
    }
    yield chunk;
  }
}

/** Only a code is shown, since a message may hold the whole URL. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return "network error";
  if ("code" in error && error.code === "UND_ERR_SOCKET") return "the server closed the connection";
  if ("code" in error && typeof error.code === "string") return error.code;
  return error.message === "bad port" ? "Node refuses this port" : reasonOf(error.cause);
}
