import type * as Quicktype from "quicktype-core";
import type { Language, LanguageOption } from "../common/target.ts";
import { withoutPrinting } from "./printing.ts";

export interface Rendering {
  /** A JSON Schema that has each root under `$defs`. */
  readonly schema: object;
  readonly roots: readonly string[];
  readonly language: string;
  readonly options: Readonly<Record<string, string>>;
  /** The name of the main file. A language that has a file per type names its files itself. */
  readonly fileName: string;
}

export interface Rendered {
  /** The text of each file, by its name. */
  readonly texts: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

/** The engine takes longer to load than a small run takes in all, so only its users pay for it. */
function loadEngine(): Promise<typeof Quicktype> {
  return import("quicktype-core");
}

export async function listLanguages(): Promise<Language[]> {
  const { defaultTargetLanguages } = await loadEngine();
  return defaultTargetLanguages.map(({ name, names, extension, optionDefinitions }) => ({
    name,
    names,
    extension,
    options: optionDefinitions.map(describeOption),
  }));
}

function describeOption({ name, optionType, values }: Quicktype.OptionDefinition): LanguageOption {
  if (optionType === "boolean") return { name, choices: ["true", "false"] };
  return values === undefined ? { name } : { name, choices: Object.keys(values) };
}

export async function render(rendering: Rendering): Promise<Rendered> {
  const { InputData, JSONSchemaInput, getTargetLanguage, isLanguageName, quicktypeMultiFile } =
    await loadEngine();
  const { schema, roots, language, options, fileName } = rendering;
  if (!isLanguageName(language)) throw new Error(`quicktype has no language ${language}.`);

  // With no store, nothing outside the schema can be fetched. A fragment that ends in a slash
  // makes a top-level type of each entry.
  const input = new JSONSchemaInput(undefined);
  const topLevels = Object.fromEntries(roots.map((root) => [root, { $ref: `#/$defs/${root}` }]));
  input.addSourceSync({
    name: "schema",
    uris: ["schema#/topLevels/"],
    schema: JSON.stringify({ ...schema, topLevels }),
  });
  const inputData = new InputData();
  inputData.addInput(input);

  const warnings = new Set<string>();
  const files = await quicktypeMultiFile({
    inputData,
    lang: withoutPrinting(getTargetLanguage(language), (warning) => warnings.add(warning)),
    rendererOptions: options,
    outputFilename: fileName,
    // The structure is already decided.
    inferMaps: false,
    combineClasses: false,
  });
  const texts = new Map([...files].map(([name, { lines }]) => [name, lines.join("\n")]));
  return { texts, warnings: [...warnings] };
}
