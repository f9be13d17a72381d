import { Ajv2020 } from "ajv/dist/2020.js";
import { generate, type GenerateOptions } from "../../../src/index.ts";
import { load } from "../../support/compile.ts";

export type Options = Omit<GenerateOptions, "types">;

export async function schemaFor(types: GenerateOptions["types"], options: Options = {}) {
  const { files } = await generate({ types, ...options, lang: "json-schema" });
  return JSON.parse(files[0].text);
}

/** Checks the schema against the draft too. Formats are notes, as the draft has them by default. */
export function compileSchema(schema: object) {
  // Without allErrors, Ajv overlooks a missing key that is the empty string.
  const options = {
    allErrors: true,
    validateFormats: false,
    ownProperties: true,
    strictRequired: false,
  };
  return new Ajv2020({ strict: true, ...options }).compile(schema);
}

/** Gives the verdicts of Ajv and of the generated decoder on a document. */
export async function judgesFor(samples: readonly unknown[], options: Options = {}) {
  const types = { Root: samples };
  const validate = compileSchema(await schemaFor(types, options));
  const { decodeRoot } = load((await generate({ types, ...options, accessors: ["none"] })).files);
  return (document: unknown) => ({ schema: validate(document), decoder: decodeRoot(document).ok });
}
