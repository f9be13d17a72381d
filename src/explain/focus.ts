// Narrows an explanation to what `--type` or `--path` asks for.
import { ShapewrightError } from "../errors.ts";
import { type HintPath, PATH_SYNTAX, readPath } from "../hints/path.ts";
import type { Risk } from "../model/forecast.ts";
import { namesIn, reachableFrom } from "../model/graph.ts";
import type { Model } from "../model/model.ts";
import { didYouMean } from "../options/suggest.ts";
import { follow, keysAt, type Place, placeOf } from "./places.ts";
import type { Explanation } from "./report.ts";

export interface Focus {
  /** Only the types at the places and below, and the risks there. */
  readonly explanation: Explanation;
  readonly places: readonly Place[];
}

/** Why a path leads nowhere. It is no error yet, since another target of the config may have it. */
export interface Miss {
  readonly miss: string;
}

export function parsePath(text: string): HintPath {
  const read = readPath(text);
  if (read?.rest === "") return read.path;
  throw new ShapewrightError(`--path: cannot read ${JSON.stringify(text)}. ${PATH_SYNTAX}.`);
}

/** A path may start from any type, so a type alone is a path without steps. */
export function focusOn(model: Model, whole: Explanation, path: HintPath): Focus | Miss {
  const places = locate(model, whole, path);
  if ("miss" in places) return places;
  const held = reachableFrom(
    model,
    places.flatMap(({ type }) => namesIn(type)),
  );
  const types = whole.types.flatMap((type) => {
    if (held.has(type.name)) return [type];
    const own = places.filter(({ owner }) => owner === type.name);
    const fields = type.fields.filter((field) => own.some(({ key }) => key === field.key));
    if (own.length === 0) return [];
    // Only the field was asked for, so the decisions on the type that holds it are left out.
    return [{ ...type, fields, ...(fields.length > 0 && { decisions: [], uses: [] }) }];
  });

  const isInside = ({ type, owner, key }: Place): boolean =>
    held.has(owner) ||
    places.some((place) => place.owner === owner && place.key === key) ||
    namesIn(type).some((name) => held.has(name) && model.definitions.get(name)?.kind === "union");
  const concerns = (risk: Risk): boolean => {
    const riskPath = readPath(risk.hint)?.path;
    const found = riskPath && locate(model, whole, riskPath);
    return Array.isArray(found) && found.some(isInside);
  };
  const forecasts = Object.entries(whole.forecast)
    .map(([name, own]) => [name, { ...own, risks: own.risks.filter(concerns) }] as const)
    .filter(([name, { risks }]) => risks.length > 0 || held.has(name));
  return { explanation: { ...whole, types, forecast: Object.fromEntries(forecasts) }, places };
}

function locate(
  model: Model,
  { roots, types }: Explanation,
  { root, steps }: HintPath,
): Place[] | Miss {
  // Under `--prefix Api`, the paths of `ApiOrder` still start with `Order`.
  const start =
    types.find(({ name }) => name === root) ??
    types.find(({ paths }) => paths.some((path) => path === root));
  if (root !== undefined && start === undefined) {
    const advice = didYouMean(root, [...model.definitions.keys()]) || " --all lists the types.";
    return { miss: `no type is named ${root}.${advice}` };
  }
  let places = (start === undefined ? roots : [start.name]).map(placeOf);
  for (const step of steps) {
    const next = follow(model, places, step);
    if (next.length === 0) {
      if (!("key" in step)) return { miss: "the types have no such place." };
      const advice = didYouMean(step.key, keysAt(model, places));
      return { miss: `there is no key ${JSON.stringify(step.key)}.${advice}` };
    }
    places = next;
  }
  return places;
}
