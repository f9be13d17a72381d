import { append } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import type { Hints } from "../options/options.ts";
import { PATH_SYNTAX, readPath } from "./path.ts";

/** Turns the values of `--hint` into the form that the config and the API take. */
export function parseHintFlags(flags: readonly string[]): Hints {
  const hints = new Map<string, string[]>();
  for (const flag of flags) {
    // Both a quoted key and a pattern may hold "=", so only the path can tell where it ends.
    const rest = readPath(flag)?.rest;
    if (rest?.startsWith("=") !== true)
      throw new ShapewrightError(
        `--hint ${flag}: expected PATH=HINT, as in --hint '$.stock=map'. ${PATH_SYNTAX}.`,
      );
    append(hints, flag.slice(0, -rest.length), rest.slice(1));
  }
  return Object.fromEntries(hints);
}
