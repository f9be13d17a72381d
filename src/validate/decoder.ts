// Runs the decoder that users would get, so that `validate` and `learn` judge as their code does.
import type { DecodeIssue } from "../../templates/runtime/error.ts";
import type { Result } from "../../templates/runtime/result.ts";
import { withoutTypes } from "../emit/typescript/javascript.ts";
import { type Json, jsonText } from "../model/json.ts";
import type { Model } from "../model/model.ts";
import { rootExportName } from "../emit/typescript/export-names.ts";
import type { Options } from "../options/options.ts";
import { emitFiles } from "../emit/index.ts";

/** The faults that the generated decoder finds in a payload. */
export type Decoder = (payload: Json) => readonly DecodeIssue[];

type Entry = (input: unknown) => Result<unknown>;

/** Gives the exports of a module's code. */
type Importer = (code: string) => Promise<unknown>;

const importAsData: Importer = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

/** Generates the module for one type, as JavaScript, and loads it from memory. */
export async function loadDecoder(
  model: Model,
  name: string,
  options: Options,
  importCode = importAsData,
): Promise<Decoder> {
  const [decodeName, parseName] = [rootExportName("decode", name), rootExportName("parse", name)];
  // The user's options for the form of the output are overridden; those for decoding stay.
  const { files } = await emitFiles(
    { ...model, roots: [name] },
    {
      ...options,
      lang: "typescript",
      langOptions: {},
      emit: "ts",
      accessors: [],
      accessorStyle: "fields",
      only: [decodeName, parseName],
      standardJsonSchema: false,
      typesOnly: false,
      split: false,
      dynamic: false,
    },
    { layout: "file", fileName: "decoder.ts", sources: [] },
  );
  const code = withoutTypes(files[0]?.text ?? "");
  const exports = (await importCode(code)) as Readonly<Record<string, Entry>>;
  const decode = exports[decodeName];
  const parse = exports[parseName];
  if (decode === undefined || parse === undefined) {
    throw new Error(`The generated module has no decoder for ${name}.`);
  }
  return (payload) => {
    const decoded = decode(payload);
    if (decoded.ok) return [];
    // The reader gives a bigint for every big integer, which `decode…` may reject where the JSON is
    // valid. So such a payload is judged as text.
    const verdict = hasBigInteger(payload) ? parse(jsonText(payload)) : decoded;
    return verdict.ok ? [] : verdict.error.issues;
  };
}

function hasBigInteger(value: Json): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "bigint";
  return Object.values(value).some(hasBigInteger);
}
