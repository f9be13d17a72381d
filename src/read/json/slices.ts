/**
 * Turns a value that is too large to hold into slices. The members of a long array or map are
 * spread over the slices. A short array or object may be a tuple or a record, so every slice has
 * all its members:
 *
 *   {"page": 1, "rows": [a, b, …, z]}
 *   gives {"page": 1, "rows": [a, b]}, …, {"page": 1, "rows": [y, z]}
 */
import { isJsonArray, isJsonObject, type Json, setOwn } from "../../model/json.ts";
import { MAX_RECORD_KEYS, MAX_TUPLE_ITEMS } from "../../model/limits.ts";
import { MAX_VALUE_BYTES } from "../limits.ts";
import { sizeOf, type Outline, type Run } from "./outline.ts";
import { ownBytes, parseRun, tooLarge, type JsonText } from "./parse.ts";

export interface Piece {
  readonly value: Json;
  /** How much text it holds that no earlier piece did. */
  readonly bytes: number;
}

export interface Slicer {
  readonly source: JsonText;
  /** A member of a long array or map is not sliced unless it is larger than this. */
  readonly wholeMemberBytes: number;
  /** Receives each array and map that has only some of its members. */
  readonly partial: WeakSet<object>;
}

type Member = [key: string, value: Json];

export function slicesOf(slicer: Slicer, outline: Outline): Generator<Piece> {
  if (heldBytes(outline) > MAX_VALUE_BYTES) throw tooLarge(outline.start);
  return slice(slicer, outline, 0);
}

function slice(slicer: Slicer, outline: Outline, leastBytes: number): Generator<Piece> {
  return (isLong(outline) ? sliceLong : sliceShort)(slicer, outline, leastBytes);
}

/** Whether there are too many members for a tuple or a record, allowing for a trailing comma. */
function isLong({ isArray, commas }: Outline): boolean {
  return commas > (isArray ? MAX_TUPLE_ITEMS : MAX_RECORD_KEYS);
}

/** How much text the largest slice holds. */
function heldBytes(outline: Outline): number {
  const sizes = outline.runs.map((run) => ownBytes(run) + (run.child ? heldBytes(run.child) : 0));
  return sizes.reduce((all, size) => (isLong(outline) ? Math.max(all, size) : all + size), 0);
}

function* sliceLong(slicer: Slicer, outline: Outline, leastBytes: number): Generator<Piece> {
  const { source, partial } = slicer;
  for (const run of joinRuns(outline.runs, leastBytes, slicer.wholeMemberBytes)) {
    const members = parseRun(source, outline, run);
    const pieces = run.child
      ? sliceMember(outline, members, slice(slicer, run.child, leastBytes))
      : [{ value: members, bytes: sizeOf(run) }];
    for (const piece of pieces) {
      if (typeof piece.value === "object" && piece.value !== null) partial.add(piece.value);
      yield piece;
    }
  }
}

/** Joins runs up to `leastBytes`. A member within `wholeBytes` loses its outline, to stay whole. */
function* joinRuns(runs: readonly Run[], leastBytes: number, wholeBytes: number): Generator<Run> {
  let joined: Run | undefined;
  for (const run of runs) {
    if (run.child !== undefined && sizeOf(run) > wholeBytes) {
      if (joined !== undefined) yield joined;
      joined = undefined;
      yield run;
      continue;
    }
    const hasLongInteger = run.hasLongInteger || joined?.hasLongInteger === true;
    joined = { start: (joined ?? run).start, end: run.end, hasLongInteger, child: undefined };
    if (sizeOf(joined) < leastBytes) continue;
    yield joined;
    joined = undefined;
  }
  if (joined !== undefined) yield joined;
}

function* sliceMember(outline: Outline, holder: Json, pieces: Iterable<Piece>): Generator<Piece> {
  const [key = ""] = membersOf(holder)[0] ?? [];
  for (const { value, bytes } of pieces) yield { value: assemble(outline, [[key, value]]), bytes };
}

/** Each slice holds the next slice of every large member. One that has run out repeats its last. */
function* sliceShort(slicer: Slicer, outline: Outline, leastBytes: number): Generator<Piece> {
  const members: Member[] = [];
  const moving: { member: Member; pieces: Iterator<Piece> }[] = [];
  // What every slice repeats must not outweigh what is new in it, or the time would be quadratic.
  const sliceBytes = Math.max(leastBytes, heldBytes(outline));
  let bytes = 0;
  for (const run of outline.runs) {
    const found = membersOf(parseRun(slicer.source, outline, run));
    const [member] = found;
    members.push(...found);
    bytes += ownBytes(run);
    if (run.child === undefined || member === undefined) continue;
    const share = (sliceBytes * sizeOf(run.child)) / sizeOf(outline);
    moving.push({ member, pieces: slice(slicer, run.child, share) });
  }

  for (let isFirst = true; ; isFirst = false, bytes = 0) {
    let hasMoved = false;
    for (const { member, pieces } of moving) {
      const next = pieces.next();
      if (next.done === true) continue;
      member[1] = next.value.value;
      bytes += next.value.bytes;
      hasMoved = true;
    }
    if (!hasMoved && !isFirst) return;
    yield { value: assemble(outline, members), bytes };
  }
}

function membersOf(container: Json): Member[] {
  return isJsonArray(container) || isJsonObject(container) ? Object.entries<Json>(container) : [];
}

function assemble({ isArray }: Outline, members: readonly Member[]): Json {
  if (isArray) return members.map(([, value]) => value);
  const object: Record<string, Json> = {};
  for (const [key, value] of members) setOwn(object, key, value);
  return object;
}
