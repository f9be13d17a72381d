import type { Agent } from "package-manager-detector";
import picomatch from "picomatch";
import { MANIFEST_NAMES } from "./manifest.ts";

/** Globs that match the folders of packages. */
export interface FolderPatterns {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

/** How one package manager reads the patterns of a workspace. */
export interface WorkspaceRules {
  /** A folder is a package if any of these selects it. */
  select(patterns: readonly string[]): FolderPatterns[];
  readonly manifests: readonly string[];
  /** Whether a package may list `workspaces` of its own, whose packages then count too. */
  readonly nests: boolean;
}

const NPM: WorkspaceRules = {
  // npm drops a negation that matches a later pattern: `["!p/*", "p/a"]` is the same as `["p/a"]`.
  select(patterns) {
    const stands = (negation: string, index: number): boolean =>
      !split(patterns.slice(index)).include.some((later) =>
        picomatch.isMatch(later, negation.slice(1)),
      );
    return [split(patterns.filter((pattern, i) => !isNegation(pattern) || stands(pattern, i)))];
  },
  manifests: ["package.json"],
  nests: false,
};

const BUN: WorkspaceRules = {
  ...NPM,
  // No negation removes a folder that is named in full.
  select(patterns) {
    const all = split(patterns);
    return [all, { include: all.include.filter(isLiteral), exclude: [] }];
  },
};

const YARN_CLASSIC: WorkspaceRules = {
  ...NPM,
  select: (patterns) => [{ ...split(patterns), exclude: [] }],
};

const YARN: WorkspaceRules = {
  ...NPM,
  // A negation that ends in a plain name also removes all below it.
  select(patterns) {
    const { include, exclude } = split(patterns);
    const named = exclude.filter((pattern) => isLiteral(pattern.replace(/.*\//, "")));
    return [{ include, exclude: [...exclude, ...named.map((pattern) => `${pattern}/**`)] }];
  },
  nests: true,
};

export const PNPM: WorkspaceRules = {
  select(patterns) {
    const { include, exclude } = split(patterns);
    return [{ include, exclude: [...exclude, "**/bower_components/**"] }];
  },
  manifests: MANIFEST_NAMES,
  nests: false,
};

/** The rules for `workspaces` in package.json. */
export function rulesOf(manager: Agent | undefined): WorkspaceRules {
  if (manager === "yarn@berry") return YARN;
  if (manager === "yarn") return YARN_CLASSIC;
  return manager === "bun" ? BUN : NPM;
}

function split(patterns: readonly string[]): FolderPatterns {
  return {
    include: patterns.filter((pattern) => !isNegation(pattern)),
    exclude: patterns.filter(isNegation).map((pattern) => pattern.slice(1)),
  };
}

function isNegation(pattern: string): boolean {
  return pattern.startsWith("!");
}

function isLiteral(pattern: string): boolean {
  return !picomatch.scan(pattern).isGlob;
}
