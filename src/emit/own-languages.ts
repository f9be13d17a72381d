// The languages, other than TypeScript, that shapewright writes without quicktype.
import type { Emitter, Language } from "./common/target.ts";

export interface OwnLanguage extends Language {
  readonly load: () => Promise<Emitter>;
  /** Whether it has a type for whole numbers, so that inference should look for them. */
  readonly hasIntegers?: true;
  /** Whether it can give a type a second, deprecated name. */
  readonly hasAliases?: true;
}

const OWN_LANGUAGES: readonly OwnLanguage[] = [
  {
    name: "go-native",
    names: ["go-native"],
    extension: "go",
    options: [{ name: "package" }],
    hasIntegers: true,
    hasAliases: true,
    load: async () => (await import("./go/index.ts")).emitGo,
  },
  {
    name: "json-schema",
    names: ["json-schema", "schema"],
    extension: "schema.json",
    options: [],
    async load() {
      const { emitJsonSchema } = await import("./json-schema/index.ts");
      return (...args) => ({ text: emitJsonSchema(...args), warnings: [] });
    },
  },
  {
    name: "zod",
    names: ["zod"],
    extension: "ts",
    options: [{ name: "recursive-types", choices: ["inferred", "written"] }],
    hasAliases: true,
    load: async () => (await import("./zod/index.ts")).emitZod,
  },
];

export const OWN_LANGUAGE_NAMES: readonly string[] = OWN_LANGUAGES.map(({ name }) => name);

export function ownLanguage(given: string): OwnLanguage | undefined {
  return OWN_LANGUAGES.find(({ names }) => names.includes(given.toLowerCase()));
}
