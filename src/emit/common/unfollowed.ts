// Warns of the options and hints that a language ignores, since its output would not show that.
import { listSome } from "../../collections.ts";
import { type HintKind, parseHints } from "../../hints/hint.ts";
import { DEFAULT_EMIT_OPTIONS, type EmitOptions, type Hints } from "../../options/options.ts";
import { flagName, TARGET_OPTIONS } from "../../options/table.ts";

/** A warning lists at most this many names and counts the rest, so that it stays one line. */
const MAX_NAMED = 5;

/** One warning that lists the names, or no warning if `names` is empty. */
export function warningOf(sentence: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : [`${sentence}: ${listSome(names, MAX_NAMED)}.`];
}

/** Names each option that is not at its default, and that the language does not follow. */
export function unfollowedOptions(
  language: string,
  options: EmitOptions,
  isFollowed: (name: keyof EmitOptions) => boolean,
): string[] {
  const names = Object.keys(DEFAULT_EMIT_OPTIONS) as (keyof EmitOptions)[];
  const flags = names
    .filter((name) => !isFollowed(name))
    .filter((name) => String(options[name]) !== String(DEFAULT_EMIT_OPTIONS[name]))
    .map((name) => `--${flagName(name, TARGET_OPTIONS[name])}`);
  return flags.length === 0
    ? []
    : [`The code for ${language} does not follow these options: ${flags.join(", ")}.`];
}

/** Names each hint for which `isUnfollowed` holds. */
export function unfollowedHints(
  language: string,
  hints: Hints,
  isUnfollowed: (kind: HintKind, argument: string) => boolean,
): string[] {
  const texts = parseHints(hints)
    .filter(({ kind, argument }) => isUnfollowed(kind, argument))
    .map(({ text }) => text);
  return warningOf(`The code for ${language} does not follow these hints`, texts);
}
