// A linker for the generated code. It follows the references from the exports, drops what they do
// not reach, and deals the rest into modules with their imports. `decodePet` brings in `Pet`,
// `checkPet` and the snippets that those use. A snippet is a declaration that is copied from
// `templates/`.
import {
  docsOf,
  isPublic,
  SECTIONS,
  type CodeDeclaration,
  type Declaration,
  type TypeDeclaration,
} from "./declaration.ts";
import { type Doc, forEachReference, type Reference, type Spelling } from "./doc.ts";
import { type Library, type Snippet, snippetsFor } from "./library.ts";
import type { ModuleScheme } from "./placement.ts";

/** A top-level statement of the output. */
export type Item = Declaration | Snippet;

export interface Module {
  readonly name: string;
  readonly types: readonly TypeDeclaration[];
  readonly code: readonly CodeDeclaration[];
  readonly snippets: readonly Snippet[];
  /** What it takes from each other module. */
  readonly imports: ReadonlyMap<string, ReadonlySet<Item>>;
  /** Its public items, and those that other modules import. */
  readonly exports: ReadonlySet<Item>;
  readonly publicItems: readonly Item[];
}

/** A module that is still being filled. */
interface Draft {
  readonly items: Set<Item>;
  readonly imports: Map<string, Set<Item>>;
  readonly exports: Set<Item>;
}

export function isSnippet(item: Item): item is Snippet {
  return "folder" in item;
}

export function nameOf(item: Item, spell: Spelling): string {
  return spell({ origin: isSnippet(item) ? "library" : "generated", name: item.name });
}

/** Puts the public declarations, or those that `--only` selected, and all they use in modules. */
export function link(
  declarations: readonly Declaration[],
  library: Library,
  scheme: ModuleScheme,
  selected?: ReadonlySet<Item>,
): Module[] {
  const chosen = selected ? [...selected] : declarations.filter(isPublic);
  const required = selected
    ? new Set(chosen.filter(isSnippet).map(({ name }) => name))
    : library.requiredNames;
  const roots = chosen.filter((item): item is Declaration => !isSnippet(item));
  const uses = usesFrom(roots, declarations, library, required);
  // Whether the user is meant to import it.
  const isOffered = (item: Item): boolean => {
    if (isSnippet(item)) return library.publicNames.has(item.name);
    // A function that `--only` selects is of little use without the types in its signature.
    return selected ? selected.has(item) || item.section === "types" : isPublic(item);
  };
  // The module of an item. A declaration goes with its owner, the type that it is for. One without
  // an owner, like a shared pattern, is copied into each module that uses it.
  const homeOf = (item: Item, usedFrom: string): string => {
    if (isSnippet(item)) return scheme.ofSnippet(item);
    return item.owner === undefined ? usedFrom : scheme.ofDeclaration(item.section, item.owner);
  };

  const drafts = new Map<string, Draft>();
  const pending: [Item, string, Draft][] = [];
  const place = (item: Item, home: string): Draft => {
    const draft = drafts.get(home) ?? { items: new Set(), imports: new Map(), exports: new Set() };
    drafts.set(home, draft);
    if (!draft.items.has(item)) pending.push([item, home, draft]);
    draft.items.add(item);
    if (isOffered(item)) draft.exports.add(item);
    return draft;
  };

  const snippets = [...uses.keys()].filter(isSnippet);
  const starts = [...roots, ...snippets.filter(({ name }) => required.has(name))];
  for (const item of starts) place(item, homeOf(item, ""));
  // `place` adds to `pending`, so this loop goes on until nothing new is used.
  for (const [item, home, { imports }] of pending) {
    for (const used of uses.get(item) ?? []) {
      const source = homeOf(used, home);
      const { exports } = place(used, source);
      if (source === home) continue;
      exports.add(used);
      imports.set(source, (imports.get(source) ?? new Set()).add(used));
    }
  }

  const ordered: Item[] = SECTIONS.flatMap((name) =>
    declarations.filter(({ section }) => section === name),
  );
  const ranks = new Map([...ordered, ...snippets].map((item, rank) => [item, rank]));
  return [...drafts].map(([name, draft]) => {
    const items = [...draft.items].sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
    const own = items.filter((item): item is Declaration => !isSnippet(item));
    return {
      name,
      types: own.filter((item) => item.section === "types"),
      code: own.filter((item) => item.section !== "types"),
      snippets: items.filter(isSnippet),
      imports: draft.imports,
      exports: draft.exports,
      publicItems: items.filter(isOffered),
    };
  });
}

/** Each item that the roots and the `required` snippets lead to, with the items that it uses. */
function usesFrom(
  starts: readonly Declaration[],
  declarations: readonly Declaration[],
  library: Library,
  required: ReadonlySet<string>,
): Map<Item, Item[]> {
  const byName = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  const references = new Map<Item, Reference[]>();
  const reached = new Set(starts);
  const snippetNames = new Set(required);
  for (const declaration of reached) {
    const used = referencesIn(docsOf(declaration));
    references.set(declaration, used);
    for (const { origin, name } of used) {
      if (origin === "library") snippetNames.add(name);
      else reached.add(declared(byName, name));
    }
  }
  // A generated declaration may take the place of a snippet that is only a placeholder.
  const replacements = new Map(
    declarations.flatMap(({ name, replaces }) => (replaces ? [[replaces, name] as const] : [])),
  );
  const snippets = new Map(
    snippetsFor(library, snippetNames, replacements).map((snippet) => [snippet.name, snippet]),
  );
  for (const snippet of snippets.values()) {
    references.set(snippet, referencesIn(snippet.parts.map(({ code }) => code)));
  }
  const itemOf = ({ origin, name }: Reference): Item =>
    declared<Item>(origin === "library" ? snippets : byName, name);
  const uses = new Map([...references].map(([item, used]) => [item, used.map(itemOf)]));
  // A snippet may use a generated declaration, which may in turn use more snippets.
  const missing = [...snippets.values()]
    .flatMap((snippet) => uses.get(snippet) ?? [])
    .filter((item): item is Declaration => !isSnippet(item) && !reached.has(item));
  return missing.length > 0
    ? usesFrom([...starts, ...missing], declarations, library, required)
    : uses;
}

function referencesIn(doc: Doc): Reference[] {
  const references: Reference[] = [];
  forEachReference(doc, (reference) => {
    if (reference.origin !== "global") references.push(reference);
  });
  return references;
}

function declared<T>(items: ReadonlyMap<string, T>, name: string): T {
  const item = items.get(name);
  if (item === undefined) throw new Error(`The output uses ${name}, which nothing declares.`);
  return item;
}
