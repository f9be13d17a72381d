// The library is the code of `templates/` that can be copied into an output. The build has cut it
// into declarations (scripts/templates), and this file picks those that one output needs.
import { type Doc, generated, type Reference } from "./doc.ts";
import { TEMPLATE_INDEX } from "./templates.generated.ts";

/** One top-level declaration of `templates/`, as one output has it. */
export interface Snippet<Code = Doc> {
  readonly name: string;
  readonly folder: "runtime" | "dynamic" | "zod";
  readonly isType: boolean;
  /** Each overload of a function is a part. Its code has no `export`. */
  readonly parts: readonly { readonly comment: string; readonly code: Code }[];
}

/** A declaration with all the lines that any output may need. */
export type Template = Snippet<readonly Piece[]>;

export type Piece =
  | string
  | Reference
  /** Marks the code as having a feature, such as `Shape.write`. Each declared name is one too. */
  | { readonly kind: "feature"; readonly name: string }
  /** Lines that an output has only if it has one of these features. */
  | {
      readonly kind: "optional";
      readonly anyOf: readonly string[];
      readonly code: readonly Piece[];
    };

/** What the build has found in `templates/`. */
export interface TemplateIndex {
  /** In an order in which a constant comes after those that it needs at load time. */
  readonly templates: readonly Template[];
  /** The exports of `templates/dynamic`, the toolkit that `--dynamic` adds to an output. */
  readonly toolkit: readonly string[];
}

export interface Library {
  readonly templates: ReadonlyMap<string, Template>;
  /** The names that users may import, if the output has them at all. */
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
  "Named",
  "Path",
  "PathIn",
  "RawJson",
  "StandardJsonSchema",
  "StandardSchema",
  "ValueAt",
];

let index: TemplateIndex | undefined;

function loadIndex(): TemplateIndex {
  return (index ??= JSON.parse(TEMPLATE_INDEX) as TemplateIndex);
}

/** The runtime's declarations and those of one more folder, by name. */
export function loadTemplates(beside: Snippet["folder"]): Library["templates"] {
  const templates = loadIndex().templates.filter(
    ({ folder }) => folder === "runtime" || folder === beside,
  );
  return new Map(templates.map((template) => [template.name, template]));
}

export function loadLibrary(withToolkit: boolean): Library {
  const toolkit = withToolkit ? loadIndex().toolkit : [];
  return {
    templates: loadTemplates(withToolkit ? "dynamic" : "runtime"),
    publicNames: new Set([...PUBLIC_RUNTIME, ...toolkit]),
    requiredNames: new Set(toolkit),
  };
}

/**
 * The named declarations and all that they use, less the optional lines that none of them needs.
 * `replacements` has the generated declarations that stand in for some of the library's.
 */
export function snippetsFor(
  { templates }: Pick<Library, "templates">,
  names: Iterable<string>,
  replacements?: ReadonlyMap<string, string>,
): Snippet[] {
  const features = new Set(names);
  const codeOf = (piece: Piece): Doc => {
    if (typeof piece === "string") return piece;
    if (piece.kind === "optional") {
      return piece.anyOf.some((feature) => features.has(feature)) ? piece.code.map(codeOf) : "";
    }
    const isHelper = piece.kind === "reference" && piece.origin === "library";
    const replacement = isHelper ? replacements?.get(piece.name) : undefined;
    if (replacement !== undefined) return generated(replacement);
    if (piece.kind === "feature" || isHelper) features.add(piece.name);
    return piece.kind === "feature" ? "" : piece;
  };
  // An optional line may bring features that call for more lines, so repeat until none is new.
  for (;;) {
    const known = features.size;
    const snippets = [...templates.values()]
      .filter(({ name }) => features.has(name))
      .map((template) => ({
        ...template,
        parts: template.parts.map(({ comment, code }) => ({ comment, code: code.map(codeOf) })),
      }));
    if (features.size === known) return snippets;
  }
}
