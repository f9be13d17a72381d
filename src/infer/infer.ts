import { ShapewrightError } from "../errors.ts";
import { definitionOf, reachableFrom, referencesOf } from "../model/graph.ts";
import type { Definition, Model } from "../model/model.ts";
import { renameReferences } from "../model/rename.ts";
import type { RootSamples } from "../model/samples.ts";
import { isTypeName } from "../name/legal.ts";
import { settleNames } from "../name/settle.ts";
import type { InferOptions } from "../options/options.ts";
import { arrange } from "./arrange.ts";
import type { Structure } from "./build.ts";
import type { TypeEvidence } from "./evidence.ts";
import { hintError, parseHints } from "./hints/hint.ts";
import { requestFor, requestForRoot } from "./naming/request.ts";
import { usageOf } from "./naming/usage.ts";
import { observe, rootLabel } from "./observe.ts";
import { evidenceFor } from "./type-evidence.ts";
import { type Draft, type Drafts, draftTypes } from "./typing/drafts.ts";
import { formatWarnings } from "./warnings.ts";

export interface Inference {
  readonly model: Model;
  readonly warnings: readonly string[];
  /** A message for each hint that matched nothing, which is a fault once all input has been seen. */
  readonly unusedHints: readonly string[];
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
    observations: observed[index] ?? [],
  }));
  const structure = arrange(inputs, options);
  const drafts = draftTypes(structure, options);
  const byName = nameDrafts(drafts, structure, roots, options);
  const model = assemble(drafts, byName, roots);

  const matched = new Set(observed.flat().flatMap(({ hintsWithin }) => hintsWithin));
  const advice = "matches nothing in the samples. `shapewright explain` shows the paths.";
  return {
    model,
    warnings: formatWarnings(drafts.concerns, options),
    unusedHints: hints
      .filter((hint) => !matched.has(hint))
      .map((hint) => hintError(hint, advice).message),
    evidence(name) {
      const draft = byName.get(name);
      if (draft === undefined) throw new Error(`The model has no type named ${name}.`);
      const definition = definitionOf(model, name);
      return evidenceFor(
        draft,
        definition,
        reachableFrom(model, referencesOf(definition)).has(name),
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
  const requests = all.map((draft) => {
    const root = structure.roots[drafts.roots.indexOf(draft)];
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
