// Finds the helpers from `templates/go` and the imports that generated Go uses. An unused import
// would not compile.
import { GO_RUNTIME } from "./runtime.generated.ts";

export interface GoRuntime {
  /** The path of each package, by its name. */
  readonly packages: Readonly<Record<string, string>>;
  readonly declarations: readonly { readonly names: readonly string[]; readonly text: string }[];
}

const { packages, declarations } = JSON.parse(GO_RUNTIME) as GoRuntime;

/** The exported names of the runtime, which no type may take. */
export const RUNTIME_NAMES: readonly string[] = declarations
  .flatMap(({ names }) => names)
  .filter((name) => /^[A-Z]/.test(name));

/** Captures an identifier. It skips strings and comments, which may hold text from a sample. */
const WORD = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|`[^`]*`|\/\/.*|([\p{L}_][\p{L}\p{N}_]*)/gu;

export function linkRuntime(code: string): { imports: string[]; runtime: string[] } {
  const used = new Set<string>();
  const included = new Set<GoRuntime["declarations"][number]>();
  const pending = [code];
  for (const text of pending) {
    for (const [, word] of text.matchAll(WORD)) if (word !== undefined) used.add(word);
    for (const declaration of declarations) {
      if (included.has(declaration) || !declaration.names.some((name) => used.has(name))) continue;
      included.add(declaration);
      pending.push(declaration.text);
    }
  }
  return {
    imports: Object.entries(packages)
      .flatMap(([name, path]) => (used.has(name) ? [path] : []))
      .sort(),
    runtime: declarations.filter((one) => included.has(one)).map(({ text }) => text),
  };
}
