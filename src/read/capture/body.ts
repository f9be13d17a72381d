// The JSON samples in one HTTP body of a capture (a HAR file or a Postman collection).
import { parseStrict } from "../../json/strict.ts";
import { memoryBytes } from "../text/bytes.ts";
import { looseTextOf, utf8Of } from "../text/characters.ts";
import { eventsOf } from "../events/read.ts";
import type { Format } from "../formats.ts";
import { bytesOfRecord } from "../json/records.ts";
import { FIRST_ERROR_STATUS, GUARD } from "../pasted.ts";
import type { ReadSample } from "../sample-set.ts";

/** An HTTP body, a server-sent event or a WebSocket frame. */
export interface Message extends ReadSample {
  /** Present for a server-sent event, and empty if the event has no name. */
  readonly event?: string;
}

/** The samples that a capture holds for one type. */
export interface Bodies {
  /** Words that become the name of the type, such as `get users response`. */
  readonly name: string;
  readonly samples: readonly ReadSample[];
  /** Set for a GraphQL or JSON-RPC operation, whose bodies are also its endpoint's samples. */
  readonly isExcerpt?: true;
}

/** The last word of a response type's name. A 304 is recorded with the browser's cached body. */
export function outcomeOf(status: number): "response" | "redirect" | "error" {
  if (status >= FIRST_ERROR_STATUS) return "error";
  return status >= 300 && status !== 304 ? "redirect" : "response";
}

const GUARDED = new RegExp(String.raw`^\s*(?:${GUARD.source})`);

/**
 * The messages of a body, or none if it is not JSON. Only strict JSON counts, since a capture is
 * full of scripts that are nearly JSON5. `source` says where in the capture the body is.
 */
export function messagesOf(body: string, format: Format | undefined, source: string): Message[] {
  const text = body.replace(GUARDED, "").trim();
  if (!/^[[{]/.test(text)) {
    if (format === "events" || /^(?:data|event):/.test(text)) return eventsIn(text, source);
    // Servers often mislabel JSON, but plain text such as `42` is JSON only if they say so.
    if (format !== "json" && format !== "lines") return [];
  }
  const whole = jsonMessage(text, source);
  if (whole.length > 0) return whole;
  // oxlint-disable-next-line no-control-regex -- the record separator of JSON sequences
  const lines = text.split(/[\n\r\x1e]+/).filter(Boolean);
  const each = lines.flatMap((line) => jsonMessage(line, source));
  return each.length === lines.length ? each : [];
}

/** One message if the text is JSON, and otherwise none. */
export function jsonMessage(text: string, source: string): Message[] {
  const value = parseStrict(text);
  return value === undefined ? [] : [{ value, origin: { source }, bytes: text.length }];
}

/** Takes only strict JSON and skips a broken event, which `readRecords` would not do. */
function eventsIn(text: string, source: string): Message[] {
  const bytes = memoryBytes(utf8Of(text));
  return [...eventsOf(bytes)].flatMap(({ name, data }) => {
    const json = looseTextOf(bytesOfRecord(bytes, data));
    return jsonMessage(json, source).map((message) => ({ ...message, event: name }));
  });
}
