import { afterAll, expect } from "vitest";
import type { GeneratedFile } from "../../../src/emit/common/target.ts";
import { emitZod } from "../../../src/emit/zod/index.ts";
import type { Json } from "../../../src/model/json.ts";
import type { Model } from "../../../src/model/model.ts";
import { DEFAULT_OPTIONS } from "../../../src/options/options.ts";
import { inFolders, load, typeErrors } from "../../support/compile.ts";
import { comparableText, emit, inferModel, type Options } from "../typescript/support.ts";

export type Source = Model | readonly Json[];

const modelFrom = (source: Source, options: Options): Model =>
  "roots" in source ? source : inferModel({ Root: source }, options);

export function zodFor(source: Source, options: Options = {}) {
  const all = { ...DEFAULT_OPTIONS, ...options, langOptions: {} };
  return emitZod(modelFrom(source, options), all, []);
}

/** `same<A, B>(true)` compiles only if the types are equal, which `any` is to no other. */
const PRELUDE = `import type * as zod from "zod";
import * as api from "./zod.ts";
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export const same = <A, B>(proof: Equal<A, B>) => proof;
export type Input = zod.input<typeof api.RootSchema>;
`;

/**
 * Gives a function that emits and loads the schemas, beside the decoder that they must agree with.
 * All of them are type-checked as one program after the tests. A consumer comes first, as it may in a
 * project: the order decides where the compiler enters a cycle.
 */
export function builder() {
  const outputs: Record<string, GeneratedFile[]> = {};
  afterAll(() => expect(typeErrors(inFolders(outputs))).toEqual([]), 400_000);
  return (source: Source, options: Options = {}, consumer = "") => {
    const model = modelFrom(source, options);
    const file = { path: "zod.ts", text: zodFor(model, options).text };
    outputs[Object.keys(outputs).length] = [
      ...(consumer === "" ? [] : [{ path: "consumer.ts", text: PRELUDE + consumer }]),
      file,
    ];
    const schemas = load([file]);
    const { decodeRoot } = load(emit(model, { ...options, accessors: [], only: ["decodeRoot"] }));
    const schema = schemas.RootSchema;

    /** Expects the decoder's verdict and its value, and gives the verdict. */
    function accepts(json: unknown): boolean {
      const [parsed, decoded] = [schema.safeParse(json), decodeRoot(json)];
      expect(parsed.success, `${comparableText(json)}\n${file.text}`).toBe(decoded.ok);
      if (decoded.ok && options.unknownKeys !== "collect")
        expect(comparableText(parsed.data), file.text).toBe(comparableText(decoded.value));
      return decoded.ok;
    }
    function expectRoundTrip(json: unknown): void {
      expect(accepts(json)).toBe(true);
      expect(comparableText(schema.encode(schema.parse(json))), file.text).toBe(
        comparableText(json),
      );
    }
    return { schemas, schema, text: file.text, accepts, expectRoundTrip };
  };
}
