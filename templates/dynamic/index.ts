// The toolkit for data that has no samples. Its errors, paths, and readers of dates and numbers are
// the runtime's. It has no shapes: it combines functions that give a `Result`, which may be the
// user's own. test/dynamic/agreement.test.ts holds it to the shapes where both can say the same.
export {
  DecodeError,
  type DecodeErrorCode,
  type DecodeIssue,
  formatPath,
  type KeyPath,
} from "../runtime/error.ts";
export { isRawJson, RawJson } from "../runtime/raw-json.ts";
export { type Fallback, must, type Result } from "../runtime/result.ts";
export { chain, type Chain } from "./chain.ts";
export { append, type AppendOptions, digMapping, remove, set, type SetOptions } from "./change.ts";
export * from "./coerce.ts";
export * from "./collection-getters.ts";
export * from "./collections.ts";
export { type Decoder, orDefault, pipe } from "./decoder.ts";
export * from "./document.ts";
export type { DecodingGetters, Getters } from "./family.ts";
export { isDecodeError, isNotFound } from "./faults.ts";
export * from "./find.ts";
export * from "./forms.ts";
export type { Kind } from "./kind.ts";
export * from "./look.ts";
export type { Key, Path } from "../runtime/path.ts";
export * from "./rename.ts";
export * from "./scalar-getters.ts";
export {
  asBigInt,
  asBoolean,
  asDate,
  asInt,
  asInt8,
  asInt16,
  asInt32,
  asNumber,
  asString,
  asStringMatching,
  asUint8,
  asUint16,
  asUint32,
  asUnknown,
} from "./scalars.ts";
export * from "./tidy.ts";
export * from "./union.ts";
