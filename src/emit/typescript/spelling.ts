import type { Scope } from "../common/names.ts";
import type { Spelling } from "./doc.ts";
import type { Library } from "./library.ts";

/**
 * How the output spells each name. The user's types keep their names, so a helper or a global that
 * one of them hides is spelled differently: beside a type `Date`, the class is `globalThis.Date`.
 * Call this only after all generated names are settled.
 */
export function spellingFor(scope: Scope, { templates }: Pick<Library, "templates">): Spelling {
  const renames = new Map(
    [...templates.keys()]
      .filter((helper) => scope.has(helper))
      .map((helper) => [helper, scope.claim(helper === "Result" ? "DecodeResult" : helper)]),
  );
  return ({ origin, name }) => {
    if (origin === "generated") return name;
    if (origin === "library") return renames.get(name) ?? name;
    return scope.has(name) ? `globalThis.${name}` : name;
  };
}
