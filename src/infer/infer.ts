import { sum } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import type { Forecast } from "../model/forecast.ts";
import { definitionOf, reachableFrom, referencesOf } from "../model/graph.ts";
import type { Definition, Model } from "../model/model.ts";
import { renameReferences } from "../model/rename.ts";
import type { RootSamples } from "../model/samples.ts";
import { isTypeName } from "../name/legal.ts";
import { settleNames } from "../name/settle.ts";
import type { InferOptions } from "../options/options.ts";
import { buildStructure, type Structure } from "./build.ts";
import type { TypeEvidence } from "./evidence.ts";
import { forecastOf } from "./forecast.ts";
import { rootLabel } from "../hints/cursor.ts";
import { hintError, parseHints } from "../hints/hint.ts";
import { matchingPaths } from "./hint-paths.ts";
import { requestFor, requestForRoot } from "./naming/request.ts";
import { usageOf } from "./naming/usage.ts";
import { observe } from "./observe.ts";
import { poolOf } from "./pool.ts";
import { evidenceFor } from "./type-evidence.ts";
import { type Draft, type Drafts, draftTypes, findingsIn } from "./typing/drafts.ts";
import { formatWarnings } from "./warnings.ts";

export interface Inference {
  readonly model: Model;
  readonly warnings: readonly string[];
  /** A message for each hint that matched nothing, which is a fault once all input has been seen. */
  readonly unusedHints: readonly string[];
  /** By the name of each root. `unread` counts, for each, its documents that fit the types but were not given here. */
  readonly forecast: (unread?: readonly number[]) => Readonly<Record<string, Forecast>>;
  /** Why a type is as it is. */
  readonly evidence: (typeName: string) => TypeEvidence;
}

/** Decides the types of the samples, and names them. Every sample fits the result. */
export function infer(roots: readonly RootSamples[], options: InferOptions): Inference {
  for (const { name, nameIsGiven } of roots)
    if (nameIsGiven && !isTypeName(name))
      throw new ShapewrightError(
        `${JSON.stringify(name)} cannot be the name of a TypeScript type. Choose one like Order.`,
      );
  const hints = parseHints(options.hints);
  const observed = observe(roots, hints, options.ignoreKeyCase);
  const inputs = roots.map((root, index) => ({
    key: root.name,
    path: (roots.length > 1 && isTypeName(rootLabel(root)) && rootLabel(root)) || "$",
    pool: poolOf(observed[index] ?? []),
  }));
  const values = sum(observed.flat(), ({ size }) => size);
  const structure = buildStructure(inputs, values, options);
  const findings = findingsIn(structure, options);
  const drafts = draftTypes(structure, findings);
  const byName = nameDrafts(drafts, structure, roots, options);
  const model = assemble(drafts, byName, roots);

  let findPath: ((path: string) => string) | undefined;
  const matching = (path: string): string => (findPath ??= matchingPaths(structure))(path);
  const matched = new Set(inputs.flatMap(({ pool }) => pool.hintsWithin));
  const advice = "matches nothing in the samples. `shapewright explain` shows the paths.";
  return {
    model,
    warnings: formatWarnings(drafts.concerns, options),
    unusedHints: hints
      .filter((hint) => !matched.has(hint))
      .map((hint) => hintError(hint, advice).message),
    forecast: (unread = []) =>
      Object.fromEntries(
        forecastOf(structure, findings, unread, matching).map(
          (each, root) => [model.roots[root] ?? "", each] as const,
        ),
      ),
    evidence(name) {
      const draft = byName.get(name);
      if (draft === undefined) throw new Error(`The model has no type named ${name}.`);
      const definition = definitionOf(model, name);
      return evidenceFor(
        draft,
        definition,
        reachableFrom(model, referencesOf(definition)).has(name),
        matching,
      );
    },
  };
}

function nameDrafts(
  drafts: Drafts,
  structure: Structure,
  roots: readonly RootSamples[],
  options: InferOptions,
): Map<string, Draft> {
  const all = [...drafts.definitions.keys()];
  const given = new Set(structure.roots.filter((_, index) => roots[index]?.nameIsGiven));
  const usage = usageOf(all, given);
  const rootSlots = new Map(drafts.roots.map((draft, index) => [draft, structure.roots[index]]));
  const requests = all.map((draft) => {
    const root = rootSlots.get(draft);
    return root === undefined ? requestFor(usage, draft) : requestForRoot(usage, draft, root);
  });
  const names = settleNames(requests, options);
  return new Map(all.map((draft, index) => [names[index] ?? draft.id, draft]));
}

function assemble(
  drafts: Drafts,
  byName: ReadonlyMap<string, Draft>,
  inputs: readonly RootSamples[],
): Model {
  const names = new Map([...byName].map(([name, { id }]) => [id, name]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  const definitions = new Map<string, Definition>();
  for (const [{ id }, definition] of drafts.definitions)
    definitions.set(nameOf(id), renameReferences(definition, nameOf));

  const roots = drafts.roots.map(({ id }) => nameOf(id));
  const unordered = { roots, definitions };
  return {
    roots,
    rootLabels: new Map(roots.map((name, index) => [name, inputs[index]?.name ?? name])),
    definitions: new Map(
      [...reachableFrom(unordered, roots)].map((name) => [name, definitionOf(unordered, name)]),
    ),
  };
}
