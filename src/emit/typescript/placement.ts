import { isDeprecated, referencesOf } from "../../model/graph.ts";
import { firstFree } from "../common/names.ts";
import { lowerCaseWords } from "../../words/split.ts";
import { ALL_ROOTS } from "./by-name.ts";
import type { Section } from "./declaration.ts";
import type { Snippet } from "./library.ts";
import { fallbackOf, type Plan } from "./plan.ts";

/** Which module each part of the output goes in, as a file name without its extension. */
export interface ModuleScheme {
  readonly ofDeclaration: (section: Section, owner: string) => string;
  readonly ofSnippet: (snippet: Snippet) => string;
}

/** File names that no root may take: those of the fixed modules, and those that Windows forbids. */
const RESERVED = /^(index|runtime|dynamic|shared|by-name|con|prn|aux|nul|com\d|lpt\d)$/;

/** In characters. File systems allow 255 bytes, and a character may take four. */
const MAX_FILE_NAME = 60;

export function singleModule(name: string): ModuleScheme {
  return { ofDeclaration: () => name, ofSnippet: () => name };
}

export function modulesBySection(): ModuleScheme {
  return {
    ofDeclaration: (section) =>
      section === "types" || section === "accessors" ? section : "decoders",
    ofSnippet: (snippet) => snippet.folder,
  };
}

/** A module for each root with the types that only it uses, and one for those that roots share. */
export function modulesByRoot(plan: Plan): ModuleScheme {
  const homes = new Map([[ALL_ROOTS, "by-name"]]);
  const files = new Set<string>();
  const roots = new Set(plan.model.roots);
  for (const root of plan.model.roots.toSorted()) {
    const wanted = lowerCaseWords(root).join("-").slice(0, MAX_FILE_NAME);
    const file = firstFree(wanted, (name) => name === "" || files.has(name) || RESERVED.test(name));
    files.add(file);
    for (const type of typesUnder(plan, root, roots))
      homes.set(type, homes.has(type) ? "shared" : file);
  }
  // A deprecated alias imports from a root's module, so in `shared` it would make an import cycle.
  const deprecated = firstFree("deprecated", (name) => files.has(name));
  for (const [name, definition] of plan.model.definitions) {
    if (isDeprecated(definition)) homes.set(name, deprecated);
  }
  return {
    ofDeclaration: (_section, owner) => homes.get(owner) ?? "shared",
    ofSnippet: (snippet) => snippet.folder,
  };
}

/** The root and what it reaches without passing through another root. */
function typesUnder(plan: Plan, root: string, roots: ReadonlySet<string>): Set<string> {
  const types = new Set([root]);
  for (const name of types) {
    const definition = plan.model.definitions.get(name);
    const used = definition ? referencesOf(definition) : [];
    const fallback = fallbackOf(plan, name);
    for (const type of fallback ? [...used, fallback.name] : used) {
      if (!roots.has(type)) types.add(type);
    }
  }
  return types;
}
