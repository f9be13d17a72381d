import type { Library } from "./library.ts";
import type { Plan } from "./plan.ts";

/** The standard types that the output may name, and that have no value of the same name. */
const GLOBAL_TYPE =
  /^(Record|Readonly\w*|Partial|Required|Pick|Omit|Exclude|Extract|NonNullable|Parameters|ReturnType|PropertyKey|ArrayLike|Iterable\w*|Generator|RegExp\w*)$/;

/**
 * The helpers and globals whose names the user's types have taken, each with its other spelling.
 * It must run after all generated names are settled.
 */
export function renamesFor({ model, scope }: Plan, { snippets }: Library): Map<string, string> {
  const renames = new Map<string, string>();
  for (const name of model.definitions.keys()) {
    const isGlobal = /^[A-Z]/.test(name) && (name in globalThis || GLOBAL_TYPE.test(name));
    if (isGlobal) renames.set(name, `globalThis.${name}`);
  }
  for (const name of [...snippets.keys()].filter((helper) => scope.has(helper))) {
    renames.set(name, scope.claim(name === "Result" ? "DecodeResult" : name));
  }
  return renames;
}
