import { isRawJson } from "../runtime/raw-json.ts";
import type { Result } from "../runtime/result.ts";
import { type Decoder, decoderOf, expecting, pipe } from "./decoder.ts";
import { convertAll, mapResult, under, wrongKind } from "./faults.ts";
import { isList, isRecord } from "./kind.ts";

export const asObject: Decoder<Record<string, unknown>> = /* @__PURE__ */ decoderOf(
  "object",
  (value) => (isRecord(value) ? value : undefined),
);

export const asArray: Decoder<unknown[]> = /* @__PURE__ */ decoderOf("array", (value) =>
  isList(value) ? value : undefined,
);

/** An object that `decoder` accepts. */
export function asObjectOf<T>(decoder: Decoder<T>): Decoder<T> {
  return expecting("object", pipe(asObject, decoder));
}

export function asArrayOf<T>(decoder: Decoder<T>): Decoder<T[]> {
  return expecting("array", (value) => {
    if (!isList(value)) return wrongKind("array", value);
    return convertAll(value.entries(), ([index, item]) => under([index], decoder(item)));
  });
}

/** An object, as a `Map` of its decoded values. */
export function asMapOf<T>(decoder: Decoder<T>): Decoder<Map<string, T>> {
  return expecting("object", (value) =>
    mapResult(decodeEntries(value, decoder), (entries) => new Map(entries)),
  );
}

/** An object, with each value decoded. */
export function asRecordOf<T>(decoder: Decoder<T>): Decoder<Record<string, T>> {
  return expecting("object", (value) =>
    mapResult(decodeEntries(value, decoder), (entries) => Object.fromEntries(entries)),
  );
}

/** A `RawJson`, from any generated module, whose content `decoder` accepts. */
export function asRawJsonOf<T>(decoder: Decoder<T>): Decoder<T> {
  return expecting("RawJson", (value) =>
    isRawJson(value) ? value.decode(decoder) : wrongKind("RawJson", value),
  );
}

function decodeEntries<T>(value: unknown, decoder: Decoder<T>): Result<[string, T][]> {
  if (!isRecord(value)) return wrongKind("object", value);
  return convertAll(Object.entries(value), ([key, item]) =>
    mapResult(under([key], decoder(item)), (decoded): [string, T] => [key, decoded]),
  );
}
