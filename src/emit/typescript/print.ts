import { compareText, groupBy } from "../../collections.ts";
import type { EmitOptions } from "../../options/options.ts";
import type { CodeSection } from "./declaration.ts";
import type { Spelling } from "./doc.ts";
import { isSnippet, type Item, type Module, nameOf } from "./link.ts";
import { snippetText, statementText } from "./statements.ts";
import { linkStructure, printStructures, type Specifier, typeStructure } from "./structures.ts";

export interface PrintContext {
  readonly spell: Spelling;
  readonly importExtension: EmitOptions["importExtension"];
}

const HEADINGS: Readonly<Record<CodeSection | "library", string>> = {
  decoders: "Decoders and encoders",
  accessors: "Accessors: each checks only the value that it gives, and the way to it",
  checks: "Checks: the fast path, which says only yes or no",
  converters: "Converters: each gives the decoded value, or undefined",
  shapes: "Shapes: what errors, accessors and encoders go by",
  library: "Runtime",
};

export function printModule(module: Module, context: PrintContext): string {
  const { spell } = context;
  const { types, code, snippets, exports } = module;
  const imports = [...module.imports]
    .sort(([a], [b]) => compareText(a, b))
    .map(([source, items]) =>
      linkStructure("import", pathTo(source, context), specifiersOf([...items], spell)),
    );
  const structures = types.map((type) => typeStructure(type, exports.has(type), spell));

  const sections = [...groupBy(code, ({ section }) => section)].map(([section, declarations]) => ({
    heading: HEADINGS[section],
    texts: declarations.map((one) => statementText(one, exports.has(one), spell)),
  }));
  if (snippets.length > 0) {
    const texts = snippets.map((one) => snippetText(one, exports.has(one), spell));
    sections.push({ heading: HEADINGS.library, texts });
  }
  // A heading separates two sections, so the first section has none.
  const texts = sections.flatMap(({ heading, texts }, index) =>
    index === 0 ? texts : [`// ${heading}\n`, ...texts],
  );
  const head = imports.length + types.length > 0 ? [printStructures(imports, structures)] : [];
  return [...head, ...texts].join("\n");
}

/** The `index.ts` of a folder. It leaves out what the modules export only to each other. */
export function printIndex(modules: readonly Module[], context: PrintContext): string {
  const statements = modules
    .filter((module) => module.publicItems.length > 0)
    .map(({ name, publicItems, exports }) => {
      const isPartial = publicItems.length < exports.size;
      const specifiers = isPartial ? specifiersOf(publicItems, context.spell) : undefined;
      return linkStructure("export", pathTo(name, context), specifiers);
    });
  return printStructures(statements);
}

function specifiersOf(items: readonly Item[], spell: Spelling): Specifier[] {
  return items.map((item) => ({
    name: nameOf(item, spell),
    isType: isSnippet(item) ? item.isType : item.section === "types",
  }));
}

function pathTo(module: string, { importExtension }: PrintContext): string {
  return importExtension === "none" ? `./${module}` : `./${module}.${importExtension}`;
}
