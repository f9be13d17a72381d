// Catches what quicktype's renderers write to the console, since no option turns that off.
import type { TargetLanguage } from "quicktype-core";

const WRITTEN_TWICE = /^\[WARNING\] Tried to emit file (.+) more than once/;

/** The languages whose renderer adds to a file that it opens again. The others replace the file. */
const APPENDING = new Set(["go", "swift"]);

/** The same language, but what it would print goes to `report`, if it is of any concern. */
export function withoutPrinting(
  language: TargetLanguage,
  report: (warning: string) => void,
): TargetLanguage {
  const print = (...parts: unknown[]): void => {
    const text = parts.join(" ");
    const file = WRITTEN_TWICE.exec(text)?.[1];
    if (file === undefined) report(`quicktype, writing ${language.name}: ${text}`);
    else if (!APPENDING.has(language.name)) {
      report(
        `In ${language.name}, two files are named ${file}, and one of them is lost. ` +
          "Give the type of that name another, with --name or a name: hint.",
      );
    }
  };
  const quiet = Object.create(language) as TargetLanguage;
  quiet.renderGraphAndSerialize = (...args) => {
    // This call is synchronous, so no other code can run while the console is replaced.
    const { log, warn, error } = console;
    Object.assign(console, { log: print, warn: print, error: print });
    try {
      return language.renderGraphAndSerialize(...args);
    } finally {
      Object.assign(console, { log, warn, error });
    }
  };
  return quiet;
}
