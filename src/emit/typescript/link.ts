import { docsOf, isPublic, SECTIONS, type Declaration } from "./declaration.ts";
import { forEachReference } from "./doc.ts";
import { namesUsedBy, type Library, type Snippet } from "./library.ts";
import type { ModuleScheme } from "./placement.ts";

/** A top-level statement: generated, or copied from a template. */
export type Item = Declaration | Snippet;

export interface Module {
  readonly name: string;
  readonly declarations: readonly Declaration[];
  readonly snippets: readonly Snippet[];
  /** What it takes from each other module. */
  readonly imports: ReadonlyMap<string, ReadonlySet<Item>>;
  /** Its public items, and those that other modules import. */
  readonly exports: ReadonlySet<Item>;
  readonly publicItems: readonly Item[];
}

interface Draft {
  readonly items: Set<Item>;
  readonly imports: Map<string, Set<Item>>;
  readonly exports: Set<Item>;
}

export function isSnippet(item: Item): item is Snippet {
  return "folder" in item;
}

/** Puts the public declarations, and only what they use, into modules. */
export function link(
  declarations: readonly Declaration[],
  library: Library,
  scheme: ModuleScheme,
): Module[] {
  const usesOf = referenceFinder(declarations, library);
  const isOffered = (item: Item): boolean =>
    isSnippet(item) ? library.publicNames.has(item.name) : isPublic(item);
  const homeOf = (item: Item, user: string): string => {
    if (isSnippet(item)) return scheme.ofSnippet(item);
    return item.owner === undefined ? user : scheme.ofDeclaration(item.section, item.owner);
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

  const snippets = [...library.snippets.values()];
  const required = snippets.filter((snippet) => library.requiredNames.has(snippet.name));
  for (const item of [...declarations.filter(isPublic), ...required]) place(item, homeOf(item, ""));
  for (const [item, home, { imports }] of pending) {
    for (const used of usesOf(item)) {
      const source = homeOf(used, home);
      const { exports } = place(used, source);
      if (source === home) continue;
      exports.add(used);
      imports.set(source, (imports.get(source) ?? new Set()).add(used));
    }
  }

  const ordered = SECTIONS.flatMap((name) =>
    declarations.filter(({ section }) => section === name),
  );
  return [...drafts].map(([name, { items, imports, exports }]) => ({
    name,
    declarations: ordered.filter((declaration) => items.has(declaration)),
    snippets: snippets.filter((snippet) => items.has(snippet)),
    imports,
    exports,
    publicItems: [...items].filter(isOffered),
  }));
}

function referenceFinder(
  declarations: readonly Declaration[],
  { snippets }: Library,
): (item: Item) => Item[] {
  const byName = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  const find = (items: ReadonlyMap<string, Item>, name: string): Item => {
    const item = items.get(name);
    if (item === undefined) throw new Error(`The output uses ${name}, which nothing declares.`);
    return item;
  };
  return (item) => {
    if (isSnippet(item)) return namesUsedBy(item).map((name) => find(snippets, name));
    const used: Item[] = [];
    forEachReference(docsOf(item), ({ origin, name }) => {
      if (origin !== "global") used.push(find(origin === "library" ? snippets : byName, name));
    });
    return used;
  };
}
