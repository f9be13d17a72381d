// One entry of a HAR file. Its headers and cookies are never looked at.
import type { Json } from "../../model/json.ts";
import { formatOfMediaType } from "../formats.ts";
import { strictTextOf } from "../text/characters.ts";
import { type Message, jsonMessage, messagesOf } from "./body.ts";
import { at, listAt, textAt } from "./members.ts";

export interface Call {
  readonly method: string;
  readonly url: URL;
  readonly status: number;
  readonly isSocket: boolean;
  readonly sent: readonly Message[];
  readonly received: readonly Message[];
  /** Why a response that is said to be JSON gave no sample. */
  readonly loss: "not-saved" | "broken" | undefined;
  /** How many of its WebSocket frames are not JSON. */
  readonly otherFrames: number;
}

/** The text of a file that a HAR file names, if it is there. */
export type SideFileReader = (name: string) => string | undefined;

const WITHOUT_BODY = new Set([0, 101, 204, 205]);
const TEXT_FRAME = 1;

export function callOf(
  entry: Json,
  source: string,
  readSideFile: SideFileReader,
): Call | undefined {
  const [method, url] = [textAt(entry, "request", "method"), textAt(entry, "request", "url")];
  // A `data:` or `blob:` address is content, not an endpoint.
  if (method === "" || !/^(?:http|ws)s?:/i.test(url) || !URL.canParse(url)) return undefined;
  const status = Number(at(entry, "response", "status") ?? 200);
  const address = { method, url: new URL(url), status };

  const frames = listAt(entry, "_webSocketMessages");
  if (frames.length > 0) {
    const messages = (type: string): Message[] =>
      frames
        .filter((frame) => at(frame, "type") === type)
        .filter((frame) => (at(frame, "opcode") ?? TEXT_FRAME) === TEXT_FRAME)
        .flatMap((frame) => messagesOf(textAt(frame, "data"), undefined, source));
    const [sent, received] = [messages("send"), messages("receive")];
    const otherFrames = Math.max(0, frames.length - sent.length - received.length);
    return { ...address, isSocket: true, sent, received, loss: undefined, otherFrames };
  }

  const request = bodyOf(at(entry, "request", "postData"), source, readSideFile);
  const response = bodyOf(at(entry, "response", "content"), source, readSideFile);
  const received = response.messages.length > 0 ? response.messages : recordedEvents(entry, source);
  const hasNoBody = WITHOUT_BODY.has(status) || /^(?:head|options)$/i.test(method);
  const loss = received.length > 0 || hasNoBody ? undefined : response.loss;
  return { ...address, isSocket: false, sent: request.messages, received, loss, otherFrames: 0 };
}

/**
 * The messages of a body. If there are none, `loss` says whether JSON was expected, and what became
 * of it.
 */
function bodyOf(
  content: Json | undefined,
  source: string,
  readSideFile: SideFileReader,
): { messages: Message[]; loss: Call["loss"] } {
  const format = formatOfMediaType(textAt(content, "mimeType"));
  const text = textOfBody(content, readSideFile);
  const messages = messagesOf(text, format, source);
  const isEmpty = text.trim() === "";
  if (format === "events") return { messages, loss: isEmpty ? "not-saved" : undefined };
  if ((format !== "json" && format !== "lines") || (isEmpty && at(content, "size") === 0))
    return { messages, loss: undefined };
  return { messages, loss: isEmpty ? "not-saved" : "broken" };
}

/** Chrome keeps the events of an `EventSource` apart from the body. */
function recordedEvents(entry: Json, source: string): Message[] {
  return listAt(entry, "_eventSourceMessages").flatMap((recorded) =>
    jsonMessage(textAt(recorded, "data"), source).map((message) => ({
      ...message,
      event: textAt(recorded, "eventName"),
    })),
  );
}

/** Playwright puts a body in a file of its own, and names that file in `_file`. */
function textOfBody(content: Json | undefined, readSideFile: SideFileReader): string {
  const [text, file] = [textAt(content, "text"), textAt(content, "_file")];
  if (text === "" && file !== "") {
    const isData = !/^(?:image|font|audio|video)\/|css|javascript|wasm/.test(
      textAt(content, "mimeType"),
    );
    return (isData ? readSideFile(file) : undefined) ?? "";
  }
  if (at(content, "encoding") !== "base64") return text;
  try {
    const decoded = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    return strictTextOf(decoded) ?? text;
  } catch {
    // It is not base64 after all.
    return text;
  }
}
