// Lists the top-level declarations of `templates/go`, so that an output gets only those it needs.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import type { GoRuntime } from "../../src/emit/go/runtime.ts";

/** These files come first in the output, since its reader needs them first. */
const FIRST_FILES = ["errors.go", "accessors.go", "coder.go"];

/**
 * gofmt indents all that is inside a declaration, so the next declaration begins at the margin,
 * after an empty line. Go's own parser is not used, since the build must work with Node alone.
 */
const BETWEEN_DECLARATIONS = /\n\n(?=\S)/;

export function indexGo(folder: string): GoRuntime {
  const files = new Set([...FIRST_FILES, ...readdirSync(folder).sort()]);
  const blocks = [...files]
    .filter((name) => name.endsWith(".go"))
    .flatMap((name) =>
      readFileSync(`${folder}/${name}`, "utf8").trim().split(BETWEEN_DECLARATIONS),
    );
  const imported = blocks.flatMap((text) => (text.startsWith("import") ? quotedIn(text) : []));
  return {
    packages: Object.fromEntries(imported.map((path) => [basename(path), path])),
    declarations: blocks
      .filter((text) => !/^(?:package|import)/.test(text))
      .map((text) => ({ text, names: namesIn(text) })),
  };
}

function quotedIn(text: string): string[] {
  return Array.from(text.matchAll(/"(.+)"/g), ([, path = ""]) => path);
}

/** The names whose use brings in a declaration. For an exported method, that is its type's name. */
function namesIn(text: string): string[] {
  if (/^var \(/m.test(text))
    return Array.from(text.matchAll(/^\t(\w+)/gm), ([, name = ""]) => name);
  const [, receiver, name = ""] =
    /^(?:func|type|var|const) (?:\(\w+ \*?(\w+)\) )?(\w+)/m.exec(text) ?? [];
  return [receiver !== undefined && /^[A-Z]/.test(name) ? receiver : name];
}
