export type Step =
  | { readonly kind: "key" | "descendant"; readonly key: string }
  | { readonly kind: "index"; readonly index: number }
  | { readonly kind: "any-key" | "any-item" | "any-descendant" };

export interface HintPath {
  /** The one root type that the path starts from; `$` starts from every root. */
  readonly root: string | undefined;
  readonly steps: readonly Step[];
}

const ROOT = /^(?:\$(?![\p{ID_Continue}$])|[\p{ID_Start}_$][\p{ID_Continue}$]*)/u;
const QUOTED = String.raw`\[(?<quoted>"(?:[^"\\]|\\.)*"|'[^']*')\]`;
const STEP = new RegExp(
  String.raw`^(?:(?<wildcard>\[\*\]|\.\.?\*)|\[(?<index>\d+)\]|(?<deep>\.\.)?${QUOTED}|(?<dots>\.\.?)(?<bare>[^.[\]=*\s]+))`,
  "u",
);

/** Reads as much of a path as the text starts with, and returns what follows it. */
export function readPath(text: string): { path: HintPath; rest: string } | undefined {
  const root = ROOT.exec(text)?.[0];
  if (root === undefined) return undefined;
  const steps: Step[] = [];
  let rest = text.slice(root.length);
  for (let match = STEP.exec(rest); match !== null; match = STEP.exec(rest)) {
    const step = toStep(match.groups ?? {});
    if (step === undefined) break;
    steps.push(step);
    rest = rest.slice(match[0].length);
  }
  return { path: { root: root === "$" ? undefined : root, steps }, rest };
}

function toStep(parts: Record<string, string | undefined>): Step | undefined {
  const { wildcard, index, deep, quoted, dots, bare } = parts;
  if (wildcard === "..*") return { kind: "any-descendant" };
  if (wildcard !== undefined) return { kind: wildcard === ".*" ? "any-key" : "any-item" };
  if (index !== undefined) return { kind: "index", index: Number(index) };
  const key = quoted === undefined ? bare : unquote(quoted);
  if (key === undefined) return undefined;
  return { kind: (deep ?? dots) === ".." ? "descendant" : "key", key };
}

function unquote(quoted: string): string | undefined {
  if (quoted.startsWith("'")) return quoted.slice(1, -1);
  try {
    return String(JSON.parse(quoted));
  } catch {
    return undefined;
  }
}

export const PATH_SYNTAX =
  'A path starts with $ and goes on with .key, ["odd key"], [*], [0], .*, ..key or ..*';
