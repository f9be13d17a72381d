// Server-sent events, by the WHATWG rules. The data of each event is a sample:
//
//   event: price
//   data: {"symbol": "A", "last": 1.5}
//
// Existing parsers hold each event as a string, and give no positions for error messages.
import { ShapewrightError } from "../../errors.ts";
import { TextFault } from "../../json/fault.ts";
import { parseStrict } from "../../json/strict.ts";
import { isJsonObject, type Json } from "../../model/json.ts";
import { lowerCaseWords } from "../../words/split.ts";
import type { Bytes } from "../text/bytes.ts";
import { looseTextOf } from "../text/characters.ts";
import type { Batch, FormatOptions } from "../document.ts";
import { nounFor } from "../../numbers.ts";
import { type JsonRecord, readRecords, recordParser } from "../json/records.ts";
import { MAX_EVENT_NAMES } from "../limits.ts";
import { type Line, linesOf, startOf } from "../text/lines.ts";
import { isIdSegment } from "../url.ts";

export interface StreamEvent {
  /** Empty for an event without an `event:` line. */
  readonly name: string;
  readonly data: JsonRecord;
}

/** How much of a line is looked at: enough for `event: name` or `data: [DONE]`. */
const PEEK_BYTES = 256;
const FIELD = /^(data|event)(?:: ?|$)/;
/** `[DONE]` ends many streams. */
const END_MARK = /^\s*\[(?!(?:true|false|null)\])[a-z][a-z_ ]*\]\s*$/i;

/** The end of the text also ends an event. */
export function* eventsOf(bytes: Bytes): Generator<StreamEvent> {
  let [name, nameOfData] = ["", ""];
  let data: Line[] = [];
  function* dispatch(eventName: string): Generator<StreamEvent> {
    const [first, ...rest] = data;
    data = [];
    if (first !== undefined) yield { name: eventName, data: [first, ...rest] };
  }

  for (const line of linesOf(bytes)) {
    if (line.start === line.end) {
      yield* dispatch(name);
      name = "";
      continue;
    }
    const text = startOf(bytes, line, PEEK_BYTES);
    const [mark = "", field] = FIELD.exec(text) ?? [];
    const value = text.slice(mark.length);
    if (field === "event")
      name = looseTextOf(bytes.read(line.start + mark.length, line.start + text.length));
    if (field !== "data" || END_MARK.test(value)) continue;
    // No JSON has `{` or `[` after `}` or `]`, so a new event starts here. The empty line before it
    // was lost, as happens through grep.
    if (/^[[{]/.test(value) && endsValue(bytes, data.at(-1))) yield* dispatch(nameOfData);
    data.push({ ...line, start: line.start + mark.length });
    nameOfData = name;
  }
  yield* dispatch(name);
}

function endsValue(bytes: Bytes, line: Line | undefined): boolean {
  return line !== undefined && /[\]}]/.test(looseTextOf(bytes.read(line.end - 1, line.end)));
}

/** Whether the data is JSON or is meant to be. A word such as `ping` is neither. */
export function holdsJson(bytes: Bytes, { data }: StreamEvent): boolean {
  const start = data.slice(0, 2).map((line) => startOf(bytes, line, PEEK_BYTES));
  const text = start.join("\n");
  return /^\s*["[{]/.test(text) || parseStrict(text) !== undefined;
}

/** `takes` picks events by their name. Returns the number of documents. */
export function* readEvents(
  bytes: Bytes,
  options: FormatOptions,
  takes: (name: string) => boolean = () => true,
): Generator<Batch, number> {
  const { label, warn } = options;
  let plain = 0;
  function* records(): Generator<JsonRecord> {
    for (const event of eventsOf(bytes)) {
      if (!takes(event.name)) continue;
      if (holdsJson(bytes, event)) yield event.data;
      else plain++;
    }
  }
  const documents = yield* readRecords(bytes, records(), "event", options);
  if (documents === 0 && plain > 0)
    throw new ShapewrightError(
      `${label}: this is a stream of events, and none has JSON as its data.`,
    );
  if (plain > 0) warn(`Skipped ${plain} ${nounFor(plain, "event")} without JSON in ${label}.`);
  return documents;
}

/** The event names that get a type of their own, and whether other events with JSON remain. */
export function eventTypesOf(bytes: Bytes): { names: string[]; hasOthers: boolean } {
  const parse = recordParser({ bytes, hasNonFinite: false });
  const hasOwnType = new Map<string, boolean>();
  for (const event of eventsOf(bytes)) {
    const name = isKindOfEvent(event.name) ? event.name : "";
    if (hasOwnType.has(name) || !holdsJson(bytes, event)) continue;
    const documents = parse(event.data);
    if (documents instanceof TextFault) continue;
    hasOwnType.set(name, needsOwnType(name, documents[0]?.value));
    if (hasOwnType.size > MAX_EVENT_NAMES) return { names: [], hasOthers: true };
  }
  const names = [...hasOwnType].flatMap(([name, isOwn]) => (isOwn ? [name] : []));
  return { names, hasOthers: names.length === 0 || names.length < hasOwnType.size };
}

/** An event needs no type if its data repeats its name (`"type": "delta"`): that infers a union. */
export function needsOwnType(name: string, data: Json | undefined): boolean {
  const wordsIn = (text: string): string => lowerCaseWords(text).join();
  const repeats = (value: Json): boolean =>
    typeof value === "string" && value.length < PEEK_BYTES && wordsIn(value) === wordsIn(name);
  return isKindOfEvent(name) && !(isJsonObject(data) && Object.values(data).some(repeats));
}

/** False for `message`, the default name, and for a name with an id, such as `order:8412`. */
function isKindOfEvent(name: string): boolean {
  return name !== "" && name !== "message" && !name.split(/[\s/:]/).some(isIdSegment);
}

/** The length in bytes of a stream that was broken off, without its unfinished last event. */
export function lengthOfWholeEvents(bytes: Bytes): number {
  let length = 0;
  for (const { start, end } of linesOf(bytes)) if (start === end) length = end;
  return length;
}
