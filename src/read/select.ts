// `--select`: a JSONPath, such as `$.data[*]`, that picks the samples out of each document.
import type { JSONPathQuery, JSONValue } from "json-p3";
import { ShapewrightError } from "../errors.ts";
import { isJsonArray, isJsonObject, type Json, memberOf } from "../model/json.ts";
import { MAX_DEPTH } from "../json/fault.ts";

/** A JSONPath as a list of steps, so that a large document can take them one at a time. */
export interface Selector {
  readonly step: Step;
  readonly rest: Selector | undefined;
}

type Match = (value: Json) => Json[];

/** Every kind but `other` judges each member alone, so it works on a part of a large value. */
export type Step =
  | { readonly kind: "name" | "wildcard" | "filter" | "other"; readonly match: Match }
  | { readonly kind: "index"; readonly index: number; readonly match: Match };

type Library = typeof import("json-p3");

/** Gives `undefined` for `$`, which selects each document itself. */
export async function compileSelector(path: string): Promise<Selector | undefined> {
  const library = await import("json-p3");
  const { Environment } = await import("../jsonpath/environment.ts");
  const environment = new Environment(MAX_DEPTH + 2);
  let query: JSONPathQuery;
  try {
    query = environment.compile(path);
  } catch (error) {
    if (!(error instanceof library.JSONPathError)) throw error;
    throw new ShapewrightError(
      `--select: ${JSON.stringify(path)} is not a JSONPath: ${error.message}. ` +
        "It should look like '$.data[*]'.",
    );
  }
  // A filter that refers to the root, `$`, needs the whole document, so the path stays one step.
  if (/\?.*\$/s.test(path))
    return { step: { kind: "other", match: matcher(query) }, rest: undefined };
  return query.segments.reduceRight<Selector | undefined>((rest, segment) => {
    const step = stepOf(library, new library.JSONPathQuery(environment, [segment]));
    return { step, rest };
  }, undefined);
}

export function select(value: Json, selector: Selector | undefined): Json[] {
  if (selector === undefined) return [value];
  const matches = selector.step.match(value);
  return selector.rest ? matches.flatMap((match) => select(match, selector.rest)) : matches;
}

function stepOf({ jsonpath: { selectors } }: Library, query: JSONPathQuery): Step {
  const match = matcher(query);
  const [only, second] = query.segments[0]?.selectors ?? [];
  if (second !== undefined || query.toString().startsWith("$..")) return { kind: "other", match };
  if (only instanceof selectors.NameSelector) return { kind: "name", match: named(only.name) };
  if (only instanceof selectors.WildcardSelector) return { kind: "wildcard", match: everyMember };
  if (only instanceof selectors.FilterSelector) return { kind: "filter", match };
  if (only instanceof selectors.IndexSelector && only.index >= 0) {
    return { kind: "index", index: only.index, match };
  }
  return { kind: "other", match };
}

function matcher(query: JSONPathQuery): Match {
  return (value) => Array.from(query.lazyQuery(value as JSONValue), (node) => node.value as Json);
}

// The two common steps are taken directly, since the library builds a path for every match.

function named(name: string): Match {
  return (value) => {
    const member = memberOf(value, name);
    return member === undefined ? [] : [member];
  };
}

function everyMember(value: Json): Json[] {
  return isJsonArray(value) ? [...value] : isJsonObject(value) ? Object.values(value) : [];
}
