// Loads quicktype, the engine, and has it render a model in one of its languages.
import type * as Quicktype from "quicktype-core";
import type { Model } from "../../model/model.ts";
import type { Language, LanguageOption } from "../common/target.ts";
import { withoutPrinting } from "./printing.ts";
import { addTypes, type Engine } from "./type-graph.ts";

export interface Rendering {
  /** Must come from `mergeVariants`, which makes each union one object or list. */
  readonly model: Model;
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

/** quicktype takes longer to load than a whole small run, so it is imported only when needed. */
async function loadEngine(): Promise<Engine> {
  const { accessorNamesTypeAttributeKind } =
    await import("quicktype-core/dist/esm/attributes/AccessorNames.js");
  return { ...(await import("quicktype-core")), accessorNamesTypeAttributeKind };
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
  const engine = await loadEngine();
  const { InputData, getTargetLanguage, isLanguageName, quicktypeMultiFile } = engine;
  const { model, language, options, fileName } = rendering;
  if (!isLanguageName(language)) throw new Error(`quicktype has no language ${language}.`);
  const inputData = new InputData();
  inputData.addInput(inputOf((builder) => addTypes(engine, builder, model, language)));

  const warnings = new Set<string>();
  const files = await quicktypeMultiFile({
    inputData,
    lang: withoutPrinting(getTargetLanguage(language), (warning) => warnings.add(warning)),
    rendererOptions: options,
    outputFilename: fileName,
    // The model has already settled what is a map, and which objects are one type.
    inferMaps: false,
    combineClasses: false,
  });
  const texts = new Map([...files].map(([name, { lines }]) => [name, lines.join("\n")]));
  return { texts, warnings: [...warnings] };
}

/** An input that has its types ready, and so reads no source. */
function inputOf(add: (builder: Quicktype.TypeBuilder) => void): Quicktype.Input<never> {
  return {
    kind: "model",
    needIR: true,
    // Resolves forward references, and keeps every enum however few its members.
    needSchemaProcessing: true,
    addTypes: async (_, builder) => add(builder),
    addTypesSync: (_, builder) => add(builder),
    addSource: async () => undefined,
    addSourceSync: () => undefined,
    singleStringSchemaSource: () => undefined,
  };
}
