// The way into inference: samples become observations, those are sorted into a structure, the
// structure becomes types, and the types get names.
import { sum } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import { withAliasesTied } from "../lock/inherit.ts";
import { EMPTY_LOCK, type FormerName, type Lock, rootsByLabel } from "../lock/lock.ts";
import type { Forecast } from "../model/forecast.ts";
import { definitionOf, reachableFrom, referencesOf } from "../model/graph.ts";
import type { Definition, Model, Type } from "../model/model.ts";
import { renameIn, renameReferences } from "../model/rename.ts";
import type { RootSamples } from "../model/samples.ts";
import { isTypeName } from "../words/identifiers.ts";
import { buildStructure, type Structure } from "./build.ts";
import type { TypeEvidence } from "./evidence.ts";
import { forecastOf } from "./forecast.ts";
import { rootLabel } from "../hints/cursor.ts";
import { findHint, type Hint, parseHints } from "../hints/hint.ts";
import { noteLockedLayouts } from "./layout/locked.ts";
import { spreadNameHints } from "./naming/only-hints.ts";
import { type Named, nameDrafts } from "./naming/name-drafts.ts";
import { observe } from "./observe.ts";
import { offersFor } from "./offers.ts";
import { poolOf } from "./pool.ts";
import { evidenceFor } from "./type-evidence.ts";
import type { Analysis, InferSettings } from "./typing/context.ts";
import { type Draft, type Drafts, draftTypes, analyse } from "./typing/drafts.ts";
import { formatWarnings, unusedHintMessage } from "./warnings.ts";

export interface Inference {
  readonly model: Model;
  /** What the next run needs, to keep the names and layouts of this one. */
  readonly lock: Lock;
  /** For each locked name that no type has any more, the type that it is now an alias of. */
  readonly aliases: ReadonlyMap<string, Type>;
  readonly warnings: readonly string[];
  /** A message for each hint that matched nothing, which is an error once all input is seen. */
  readonly unusedHints: readonly string[];
  /**
   * The forecasts, by the name of each root. `unread` counts, for each root, the documents that fit
   * the types but were not passed to inference.
   */
  readonly forecast: (unread?: readonly number[]) => Readonly<Record<string, Forecast>>;
  /** Why a type is as it is. */
  readonly evidence: (typeName: string) => TypeEvidence;
}

/** The lock of an earlier run, and how much of it to follow. */
interface LockUse {
  readonly lock: Lock;
  /** Whether its unions, maps and tuples are kept too, and not only its names. */
  readonly holdsLayouts: boolean;
}

/** Decides the types of the samples, and names them. Every sample fits the result. */
export function infer(
  roots: readonly RootSamples[],
  options: InferSettings,
  lockUse?: LockUse,
): Inference {
  for (const { name, nameIsGiven } of roots)
    if (nameIsGiven && !isTypeName(name))
      throw new ShapewrightError(
        `${JSON.stringify(name)} cannot be the name of a TypeScript type. Choose one like Order.`,
      );
  const hints = parseHints(options.hints);
  // An `only:` hint must rename nothing, so the names come from a run without such hints.
  const others = hints.filter(({ isOnly }) => !isOnly);
  const earlier =
    others.length < hints.length ? typesUnder(others, roots, options, lockUse).byName : undefined;
  const { structure, analysis, drafts, byName, namesInteract, inheritance } = typesUnder(
    hints,
    roots,
    options,
    lockUse,
    earlier,
  );
  const names = new Map([...byName].map(([name, { id }]) => [id, name]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  const model = assemble(drafts, nameOf, roots);
  const { prefix, suffix } = options;
  const former = inheritance?.former ?? new Map<string, FormerName>();
  const aliases = new Map(
    [...(inheritance?.aliases ?? [])].map(([name, type]) => [name, renameIn(type, nameOf)]),
  );

  const offer = offersFor(structure, namesInteract);
  const matched = new Set(structure.roots.flatMap(({ pool }) => pool.hintsWithin));
  return {
    model,
    lock: withAliasesTied({ model, former, prefix, suffix }, aliases),
    aliases,
    warnings: formatWarnings(drafts.concerns, options),
    unusedHints: hints
      .filter((hint) => !matched.has(hint))
      .map((hint) => unusedHintMessage(hint, structure)),
    forecast: (unread = []) =>
      Object.fromEntries(
        forecastOf(structure, analysis, unread, offer).map(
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
        offer,
      );
    },
  };
}

/**
 * One run of all the steps. `earlier` are the types of a run without the `only:` hints, whose names
 * are kept.
 */
function typesUnder(
  hints: readonly Hint[],
  roots: readonly RootSamples[],
  options: InferSettings,
  lockUse: LockUse | undefined,
  earlier?: ReadonlyMap<string, Draft>,
): Named & { structure: Structure; analysis: Analysis; drafts: Drafts } {
  const observed = observe(roots, hints, options.ignoreKeyCase);
  if (earlier && findHint(hints, "name")) spreadNameHints(earlier, observed.flat());
  const locked = rootsByLabel((lockUse?.lock ?? EMPTY_LOCK).model);
  if (lockUse?.holdsLayouts)
    noteLockedLayouts(lockUse.lock, roots, observed, options.ignoreKeyCase);
  const inputs = roots.map((root, index) => ({
    key: root.name,
    path: (roots.length > 1 && isTypeName(rootLabel(root)) && rootLabel(root)) || "$",
    pool: poolOf(observed[index] ?? []),
  }));
  const values = sum(observed.flat(), ({ size }) => size);
  const structure = buildStructure(inputs, values, options);
  const analysis = analyse(structure, options);
  const established = [...locked].filter(
    ([, name]) => lockUse?.lock.model.definitions.get(name)?.kind !== "alias",
  );
  const drafts = draftTypes(structure, analysis, new Set(established.map(([label]) => label)));
  return {
    structure,
    analysis,
    drafts,
    ...nameDrafts(drafts, structure, roots, options, earlier, lockUse?.lock),
  };
}

function assemble(
  drafts: Drafts,
  nameOf: (id: string) => string,
  inputs: readonly RootSamples[],
): Model {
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
