import { createRequire } from "node:module";
import { join } from "node:path";
import { messageOf, ShapewrightError } from "../../errors.ts";

/** The part of Prettier 2 and 3 that is used here. */
interface Prettier {
  readonly version: string;
  resolveConfig(path: string, options: object): Promise<object | null>;
  getFileInfo(path: string, options: object): Promise<{ inferredParser: string | null }>;
  format(text: string, options: object): string | Promise<string>;
}

export interface Formatter {
  /** Formats the text of a file. A language that Prettier does not know stays as it is. */
  format(path: string, text: string): Promise<string>;
  /** All that decides how these files are formatted, for the cache. */
  settingsFor(paths: readonly string[]): Promise<string>;
}

/** The Prettier that the project in `root` has installed. */
export function projectPrettier(root: string): Formatter {
  const prettier = requirePrettier(root);
  const configOf = async (path: string): Promise<object | null> =>
    prettier.resolveConfig(path, { editorconfig: true, useCache: false });
  return {
    format: (path, text) =>
      blamingPrettier(async () => {
        const { inferredParser } = await prettier.getFileInfo(path, { withNodeModules: true });
        if (inferredParser === null) return text;
        return prettier.format(text, { ...(await configOf(path)), filepath: path });
      }),
    settingsFor: (paths) =>
      blamingPrettier(async () =>
        JSON.stringify([prettier.version, await Promise.all(paths.map(configOf))]),
      ),
  };
}

function requirePrettier(root: string): Prettier {
  try {
    return createRequire(join(root, "package.json"))("prettier") as Prettier;
  } catch (cause) {
    throw new ShapewrightError(
      "--format needs Prettier in this project. Add prettier to its dev dependencies.",
      { cause },
    );
  }
}

async function blamingPrettier(work: () => Promise<string>): Promise<string> {
  try {
    return await work();
  } catch (cause) {
    throw new ShapewrightError(`Prettier failed: ${messageOf(cause)}`, { cause });
  }
}
