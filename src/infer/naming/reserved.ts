import { isGlobal } from "./globals.ts";
import { wordSet } from "../../words/split.ts";

/** What generated modules export beside the user's types. */
const EXPORTS = wordSet(`
  Result DecodeError DecodeErrorCode DecodeIssue RawJson TypeByName ByName Fallback EncodeOptions
  StandardSchema Handlers KeyPath`);
/** Legal names that say nothing without their parent's name in front, as in `UserType`. */
const MEANINGLESS = wordSet("Type Kind Typename");
/** Endings of generated names: a type `OrderOrDefault` would clash with `decodeOrderOrDefault`. */
const COMPANION = /^(.+)(?:ByTag|OrDefault)$/u;

/** Whether a name must not be used unless the user asks for it. */
export function isReserved(
  name: string,
  isType: (name: string) => boolean,
  isRoot: (name: string) => boolean,
): boolean {
  if (isGlobal(name) || EXPORTS.has(name) || MEANINGLESS.has(name)) return true;
  if (name.endsWith("Schema") && isRoot(name.slice(0, -"Schema".length))) return true;
  const owner = COMPANION.exec(name)?.[1];
  return owner !== undefined && isType(owner);
}
