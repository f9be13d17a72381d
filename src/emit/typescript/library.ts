import { readTemplate, templateNames } from "../templates.ts";
import { LINE_WIDTH } from "./doc.ts";

/** One top-level declaration of a template, with its comment and without its `export`. */
export interface Snippet {
  readonly name: string;
  readonly folder: "runtime" | "dynamic";
  readonly isType: boolean;
  /** Each overload of a function is a part. */
  readonly parts: readonly { readonly comment: string; readonly code: string }[];
  /** The top-level names that its template declares or imports. */
  readonly visible: ReadonlySet<string>;
}

export interface Library {
  /** In an order in which a constant comes after those that it needs at load time. */
  readonly snippets: ReadonlyMap<string, Snippet>;
  /** What users may import, where it is in the output at all. */
  readonly publicNames: ReadonlySet<string>;
  /** What is in the output whether or not generated code uses it. */
  readonly requiredNames: ReadonlySet<string>;
}

const PUBLIC_RUNTIME = [
  "Result",
  "DecodeError",
  "DecodeErrorCode",
  "DecodeIssue",
  "EncodeOptions",
  "Fallback",
  "Handlers",
  "KeyPath",
  "RawJson",
  "StandardSchema",
];

// The templates are formatted by Prettier, so a declaration starts in the first column and nothing
// inside one does. That spares each run the cost of parsing them.
const DECLARATION =
  /^((?:\/\*\*(?:(?!\*\/)[^])*\*\/\n|\/\/.*\n)*)(export )?((function\*?|class|interface|type|const) ([\w$]+).*\n(?:\n*[ )\]}>].*\n)*)/gm;
const LINK =
  /^(import|export) (?:type )?(?:\{([^}]*)\}|\*) from "\.\.?\/(?:(\w+)\/)?([\w-]+\.ts)";/gm;

/** Comments and strings match too, so that the words in them are passed over. */
const TOKEN =
  /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(?<![\w$]|[^.]\.)([A-Za-z_$][\w$]*)/g;

export function loadLibrary(withToolkit: boolean): Library {
  const snippets = new Map<string, Snippet>();
  const exportsByFile = new Map<string, string[]>();

  /** Loads a template after those that it imports, and gives the names that it exports. */
  const load = (folder: Snippet["folder"], file: string): string[] => {
    const known = exportsByFile.get(`${folder}/${file}`);
    if (known) return known;
    const exported: string[] = [];
    exportsByFile.set(`${folder}/${file}`, exported);

    const text = readTemplate(folder, file);
    const visible = new Set<string>();
    for (const [, keyword, list, otherFolder, otherFile = ""] of text.matchAll(LINK)) {
      const offered = load(otherFolder === "runtime" ? otherFolder : folder, otherFile);
      const names = list?.match(/[\w$]+(?=\s*(?:,|$))/g) ?? offered;
      if (keyword === "export") exported.push(...names);
      else for (const name of names) visible.add(name);
    }
    for (const [, comment = "", isExported, code = "", kind, name = ""] of text.matchAll(
      DECLARATION,
    )) {
      const earlier = snippets.get(name);
      if (earlier && earlier.visible !== visible) throw new Error(`Two templates declare ${name}.`);
      const parts = [...(earlier?.parts ?? []), { comment, code }];
      const isType = kind === "interface" || kind === "type";
      snippets.set(name, { name, folder, isType, parts, visible });
      visible.add(name);
      if (isExported) exported.push(name);
    }
    return exported;
  };

  for (const file of ["result.ts", ...templateNames("runtime")]) load("runtime", file);
  const toolkit = withToolkit ? load("dynamic", "index.ts") : [];
  return {
    snippets,
    publicNames: new Set([...PUBLIC_RUNTIME, ...toolkit]),
    requiredNames: new Set(toolkit),
  };
}

export function namesUsedBy({ name, parts, visible }: Snippet): string[] {
  const words = parts.flatMap(({ code }) =>
    [...code.matchAll(TOKEN)].map((match) => match[1] ?? ""),
  );
  return [...new Set(words)].filter((word) => word !== name && visible.has(word));
}

/** `renames` has the names that the output spells in another way, because a type has taken them. */
export function snippetText(
  { parts }: Snippet,
  isExported: boolean,
  renames: ReadonlyMap<string, string>,
): string {
  const respell = (token: string, word?: string): string => renames.get(word ?? "") ?? token;
  const texts = parts.map(({ comment, code }) => {
    const spelled = renames.size === 0 ? code : code.replace(TOKEN, respell);
    return comment + (isExported ? `export ${spelled}` : refit(spelled));
  });
  return texts.join("");
}

/** A list of parameters may fit on one line once its declaration has lost the `export`. */
function refit(code: string): string {
  return code.replace(
    /^(.*\()\n((?: {2}\S.*,\n)+)(\).*)/,
    (broken, head: string, list: string, end: string) => {
      const joined = head + list.trim().replaceAll("\n ", "").slice(0, -1) + end;
      return joined.length <= LINE_WIDTH ? joined : broken;
    },
  );
}
