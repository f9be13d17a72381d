import { isUtf8 } from "node:buffer";
import { ShapewrightError } from "../../errors.ts";
import { type Json, memberOf } from "../../model/json.ts";
import { counted } from "../faults.ts";
import { formatOfMediaType } from "../formats.ts";
import type { Input } from "../input.ts";
import { formatMegabytes, MAX_CAPTURED_BYTES } from "../limits.ts";
import { startsDocument, type ReadSample } from "../sample-set.ts";
import { readContent } from "../samples.ts";
import { compileSelector } from "../select.ts";
import { FIRST_ERROR_STATUS, parseBody, type Bodies } from "./body.ts";
import { endpointsOf, nameEndpoints, type Address } from "./endpoints.ts";

/** All that is taken from an entry. Its headers and cookies are never looked at. */
interface Call extends Address {
  readonly isError: boolean;
  readonly request: readonly ReadSample[];
  readonly response: readonly ReadSample[];
}

/** The request, response and error bodies of each endpoint, pooled over all the files. */
export async function readHars(
  inputs: readonly Input[],
  warn: (message: string) => void,
): Promise<Bodies[]> {
  const byFile: Call[][] = [];
  for (const input of inputs) byFile.push(await readCalls(input, warn));
  const calls = byFile.flat();
  const endpoints = endpointsOf(calls);
  const names = nameEndpoints(endpoints);
  return calls.flatMap(({ isError, request, response }, index) => {
    const endpoint = endpoints[index];
    const name = endpoint && names.get(endpoint);
    return [
      { name: `${name} request`, samples: request },
      { name: `${name} ${isError ? "error" : "response"}`, samples: response },
    ];
  });
}

async function readCalls(input: Input, warn: (message: string) => void): Promise<Call[]> {
  const { label } = input.source;
  const options = {
    label,
    selector: await compileSelector("$.log.entries[*]"),
    skipInvalid: false,
    warn,
  };
  const calls: Call[] = [];
  let entries = 0;
  let held = 0;
  for await (const { samples } of readContent(await input.open(), options)) {
    for (const { value } of samples.filter(startsDocument)) {
      const call = callOf(value, `${label} (entry ${++entries})`);
      if (call === undefined) continue;
      calls.push(call);
      for (const body of [...call.request, ...call.response]) held += body.bytes;
    }
    if (held > MAX_CAPTURED_BYTES) {
      const limit = formatMegabytes(MAX_CAPTURED_BYTES);
      throw new ShapewrightError(
        `${label}: its JSON bodies pass the limit of ${limit}. Export fewer calls.`,
      );
    }
  }
  if (entries === 0)
    throw new ShapewrightError(
      `${label}: a HAR file needs entries under log.entries, and this has none.`,
    );
  if (calls.length === 0) {
    throw new ShapewrightError(
      `${label}: no entry has a JSON body. Export the HAR file with its content.`,
    );
  }
  const skipped = entries - calls.length;
  if (skipped > 0)
    warn(`Skipped ${counted(skipped, "entry", "entries")} without JSON in ${label}.`);
  return calls;
}

function callOf(entry: Json, origin: string): Call | undefined {
  const method = at(entry, "request", "method");
  const url = at(entry, "request", "url");
  if (typeof method !== "string" || typeof url !== "string") return undefined;
  // A `data:` or `blob:` address is content, not an endpoint.
  if (!/^https?:/i.test(url) || !URL.canParse(url)) return undefined;

  const request = samplesOf(at(entry, "request", "postData"), origin);
  const response = samplesOf(at(entry, "response", "content"), origin);
  if (request.length + response.length === 0) return undefined;
  const status = at(entry, "response", "status");
  const isError = typeof status === "number" && status >= FIRST_ERROR_STATUS;
  return { method, url: new URL(url), answer: response[0]?.value, isError, request, response };
}

function samplesOf(content: Json | undefined, origin: string): ReadSample[] {
  const text = textOfBody(content);
  const mediaType = at(content, "mimeType");
  const format = typeof mediaType === "string" ? formatOfMediaType(mediaType) : undefined;
  // Servers often mislabel JSON, but plain text such as `42` is JSON only if they say so.
  const mayBeJson = format === "json" || format === "lines" || /^\s*[{[]/.test(text);
  return mayBeJson ? parseBody(text, origin, format === "lines") : [];
}

function textOfBody(content: Json | undefined): string {
  const text = at(content, "text");
  if (typeof text !== "string") return "";
  if (at(content, "encoding") !== "base64") return text;
  const decoded = Buffer.from(text, "base64");
  return isUtf8(decoded) ? decoded.toString() : "";
}

function at(value: Json | undefined, ...keys: string[]): Json | undefined {
  return keys.reduce(memberOf, value);
}
