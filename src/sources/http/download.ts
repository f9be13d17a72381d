import { ShapewrightError } from "../../errors.ts";
import { DEFAULT_READ_OPTIONS } from "../../options/options.ts";
import { type Bytes, cutBytes } from "../../read/text/bytes.ts";
import { lengthOfWholeEvents } from "../../read/events/read.ts";
import { formatOfMediaType, looksLikeJsonLines } from "../../read/formats.ts";
import { MEGABYTE } from "../../read/limits.ts";
import { linesOf } from "../../read/text/lines.ts";
import { sniffQuietly } from "../../read/sniff.ts";
import { spool } from "../spool.ts";
import { isUrl, unescaped } from "../../read/url.ts";
import { type HttpResponse, fetchHeedingProxy, proxyVariableFor } from "./proxy.ts";

export interface DownloadOptions {
  readonly header?: readonly string[] | undefined;
  /** In seconds, for the whole download. */
  readonly timeout?: number | undefined;
  /** In megabytes, after the server's compression is undone. */
  readonly maxDownload?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

interface DownloadJob extends DownloadOptions {
  /** The URL that the user gave. Only its origin gets the headers and the credentials. */
  readonly givenUrl: URL;
  readonly label: string;
}

export interface Download {
  readonly label: string;
  /** Where the redirects led. */
  readonly url: URL;
  readonly bytes: Bytes;
  readonly contentType: string;
  readonly link: string;
  /** Warnings. Each is printed after the label, and so starts with a verb. */
  readonly notes: string[];
}

const MAX_REDIRECTS = 10;
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export async function download(start: URL, job: DownloadJob): Promise<Download> {
  const { label, timeout = DEFAULT_READ_OPTIONS.timeout } = job;
  const deadline = AbortSignal.timeout(Math.min(Math.ceil(timeout * 1000), LONGEST_TIMER_MS));
  const done = new AbortController();
  const signal = AbortSignal.any([deadline, done.signal, ...(job.signal ? [job.signal] : [])]);
  try {
    const { url, response } = await request(start, job, signal);
    const [contentType, link] = [
      response.headers.get("content-type") ?? "",
      response.headers.get("link") ?? "",
    ];
    const body = { isCutOff: false };
    const bytes = await spool(chunksOf(response, job, deadline, body), label);
    if (!body.isCutOff) return { label, url, bytes, contentType, link, notes: [] };

    // Only an endless stream is used in part. A body with a Content-Length has simply timed out.
    const whole =
      response.headers.get("content-length") === null ? wholePartOf(bytes, contentType) : 0;
    if (whole === 0) bytes.close();
    if (whole === 0) deadline.throwIfAborted();
    const notes = [
      `was still streaming after ${timeout} s, so the records that were complete by then are used. Allow more with --timeout.`,
    ];
    return { label, url, bytes: cutBytes(bytes, whole), contentType, link, notes };
  } catch (error) {
    job.signal?.throwIfAborted();
    if (error instanceof ShapewrightError) throw error;
    const proxy = proxyVariableFor(start);
    const advice =
      proxy === undefined ? "" : ` ${proxy} is set; NO_PROXY lists the hosts to reach directly.`;
    throw new ShapewrightError(
      deadline.aborted
        ? `${label}: the download timed out after ${timeout} s. Allow more with --timeout.${advice}`
        : `${label}: the download failed (${reasonOf(error)}).${advice}`,
    );
  } finally {
    done.abort();
  }
}

/** How many bytes of a cut-off stream are whole events or JSON lines. 0 for any other format. */
function wholePartOf(bytes: Bytes, contentType: string): number {
  const sniffed = sniffQuietly({ bytes, format: formatOfMediaType(contentType) });
  if (sniffed?.format === "events") return lengthOfWholeEvents(bytes);
  // Docker and Kubernetes stream lines as `application/json`.
  const isLines =
    sniffed?.format === "lines" || (sniffed?.format === "json" && looksLikeJsonLines(bytes, false));
  let length = 0;
  if (isLines) for (const { end } of linesOf(bytes)) if (end < bytes.size) length = end;
  return length;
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
    const credentials = Buffer.from(unescaped(`${username}:${password}`));
    headers.set("authorization", `Basic ${credentials.toString("base64")}`);
  }
  return headers;
}

/** Redirects are followed here, since `fetch` would pass the user's headers to another host. */
async function request(
  start: URL,
  { givenUrl, label, header = [] }: DownloadJob,
  signal: AbortSignal,
): Promise<{ url: URL; response: HttpResponse }> {
  const given = headersFor(givenUrl, header);
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const headers = new Headers(url.origin === givenUrl.origin ? given : undefined);
    if (!headers.has("accept")) headers.set("accept", "application/json, */*;q=0.5");
    const address = new URL(url.origin + url.pathname + url.search);
    const response = await fetchHeedingProxy(address, {
      headers: [...headers],
      signal,
      redirect: "manual",
    });
    if (response.status >= 200 && response.status < 300) return { url, response };

    const location = response.headers.get("location");
    if (!REDIRECT_STATUSES.has(response.status) || location === null) {
      throw new ShapewrightError(`${label}: ${await describeStatus(response.status)}`);
    }
    url = new URL(location, url);
    if (!isUrl(url.href)) throw new ShapewrightError(`${label}: it redirects away from HTTP.`);
  }
  throw new ShapewrightError(`${label}: it redirects more than ${MAX_REDIRECTS} times.`);
}

/** The server's own words are left out, since they may repeat the request. */
async function describeStatus(status: number): Promise<string> {
  const { STATUS_CODES } = await import("node:http");
  const advice = status === 401 || status === 403 ? " Send credentials with --header." : "";
  return `the server answered ${`${status} ${STATUS_CODES[status] ?? ""}`.trim()}.${advice}`;
}

/** At the deadline the chunks end without an error, and `body.isCutOff` is set. */
async function* chunksOf(
  response: HttpResponse,
  { label, maxDownload = DEFAULT_READ_OPTIONS.maxDownload }: DownloadJob,
  deadline: AbortSignal,
  body: { isCutOff: boolean },
): AsyncGenerator<Uint8Array> {
  let size = 0;
  try {
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > maxDownload * MEGABYTE) {
        throw new ShapewrightError(
          `${label}: the response is larger than ${maxDownload} MB. Allow more with --max-download.`,
        );
      }
      yield chunk;
    }
  } catch (error) {
    if (error instanceof ShapewrightError || !deadline.aborted) throw error;
    body.isCutOff = true;
  }
}

/** Gives an error's code and not its message, which may hold the whole URL with its secrets. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return "network error";
  if ("code" in error && error.code === "UND_ERR_SOCKET") return "the server closed the connection";
  if ("code" in error && typeof error.code === "string") return error.code;
  return error.message === "bad port" ? "Node refuses this port" : reasonOf(error.cause);
}
