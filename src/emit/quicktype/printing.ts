// quicktype's renderers write to the console, and have no option against it.
import type { TargetLanguage } from "quicktype-core";

const WRITTEN_TWICE = /^\[WARNING\] Tried to emit file (.+) more than once/;

/** These add to a file that they open again. The others replace it. */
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
    // Unlike the run around it, this call is synchronous, so no other code meets the changed console.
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
