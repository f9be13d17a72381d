import fs from "node:fs";
import { text } from "node:stream/consumers";
import { ShapewrightError } from "../errors.ts";
import type { ReadOptions } from "../options/options.ts";
import { findFiles, labelOf } from "./find.ts";
import { formatOfName } from "./formats.ts";
import type { SampleSet, Source } from "./sample-set.ts";

export interface ResolveOptions extends Partial<ReadOptions> {
  readonly cwd: string;
  /** Makes every input a sample of this one type. */
  readonly name?: string | undefined;
  /** What the input `-` reads. */
  readonly stdin?: AsyncIterable<Uint8Array | string> | undefined;
}

/** Lists the root types that the inputs stand for. No sample is parsed yet. */
export async function resolveInputs(
  inputs: readonly string[],
  options: ResolveOptions,
): Promise<SampleSet[]> {
  const groups = new Map<string, Source[]>();
  const add = (name: string, source: Source): void => {
    groups.set(options.name ?? name, [...(groups.get(options.name ?? name) ?? []), source]);
  };
  for (const input of inputs) {
    if (input === "-") add("Root", { label: "stdin" });
    else {
      for (const { path, namedAfter } of await findFiles(input, options.cwd)) {
        add(/[^.]+/.exec(namedAfter)?.[0] ?? "Root", { label: labelOf(path, options.cwd), path });
      }
    }
  }
  const piped = inputs.includes("-") && options.stdin ? await text(options.stdin) : "";
  return [...groups].map(([name, sources]) => ({
    name,
    nameIsGiven: options.name !== undefined,
    sources,
    async *read() {
      for (const { label, path } of sources) {
        const content = path === undefined ? piped : fs.readFileSync(path, "utf8");
        const texts = formatOfName(label) === "lines" ? content.trim().split("\n") : [content];
        yield texts.map((json) => {
          try {
            return { value: JSON.parse(json), origin: { source: label }, bytes: json.length };
          } catch (error) {
            throw new ShapewrightError(`${label}: ${String(error)}`);
          }
        });
      }
    },
  }));
}
