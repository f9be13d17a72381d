import { closest, distance } from "fastest-levenshtein";
import { compareText, distinct, listSome } from "../collections.ts";
import { type Hint, hintError } from "../hints/hint.ts";
import { readPath } from "../hints/path.ts";
import type { InferOptions } from "../options/options.ts";
import type { Structure } from "./build.ts";
import { MAX_TAGS } from "./layout/tag-values.ts";
import { recordsOf } from "./structure.ts";
import type { Concern } from "./typing/context.ts";

const MAX_PATHS = 4;
const MAX_SLIPS = 2;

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

/** Suggests the path that was probably meant: `$.total` for `$.totl`, and for a plain `total`. */
export function unusedHintMessage(hint: Hint, { groups }: Structure): string {
  const given = hint.text.slice(0, -(readPath(hint.text)?.rest.length ?? 0));
  const paths = groups
    .flatMap(({ shape }) => recordsOf(shape))
    .flatMap(({ fields }) => [...fields.values()].map(({ path }) => path));
  const near = paths.includes(`$.${given}`) ? `$.${given}` : nearestTo(given, paths);
  const suggestion = near === undefined || near === given ? "" : ` Did you mean ${near}?`;
  const advice = "`shapewright explain` shows the paths.";
  return hintError(hint, `matches nothing in the samples.${suggestion} ${advice}`).message;
}

/** Only a slip of a letter or two counts, since the paths of one object all start alike. */
function nearestTo(path: string, paths: readonly string[]): string | undefined {
  const nearest = paths.length > 0 ? closest(path, paths) : undefined;
  return nearest !== undefined && distance(path, nearest) <= MAX_SLIPS ? nearest : undefined;
}
