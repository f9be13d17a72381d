import { compareText, distinct, listSome } from "../collections.ts";
import type { InferOptions } from "../options/options.ts";
import { MAX_TAGS } from "./layout/tag-values.ts";
import type { Concern } from "./typing/context.ts";

const MAX_PATHS = 4;

export function formatWarnings(
  concerns: ReadonlyMap<Concern, readonly string[]>,
  { bigInts }: InferOptions,
): string[] {
  const sentences: [Concern, string][] = [
    ["big-integer", `Integers beyond 2^53, typed as ${bigInts} and exact only through parse…`],
    ["rounded-integer", "Integers beyond 2^53, typed as number, which rounds them"],
    [
      "many-tags",
      `More than ${MAX_TAGS} tags, so typed as one record; a tag:KEY hint makes the union`,
    ],
    [
      "json-in-string",
      "JSON inside a string, so typed as string; a json-string hint types what it holds",
    ],
    ["null", "Seen only as null, so typed as unknown"],
    ["empty-array", "Seen only as [], so typed as unknown[]"],
    ["empty-object", "Seen only as {}, so typed as Record<string, unknown>"],
  ];
  return sentences.flatMap(([concern, sentence]) => {
    const paths = distinct(concerns.get(concern) ?? []).toSorted(compareText);
    return paths.length === 0 ? [] : [`${sentence}: ${listSome(paths, MAX_PATHS)}`];
  });
}
