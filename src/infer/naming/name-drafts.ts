import type { Succession } from "../../lock/heirs.ts";
import type { Lock } from "../../lock/lock.ts";
import type { RootSamples } from "../../model/samples.ts";
import { nameFromUse } from "./from-keys.ts";
import type { InferOptions } from "../../options/options.ts";
import type { Structure } from "../build.ts";
import { type Group, isShared } from "../structure.ts";
import type { Draft, Drafts } from "../typing/drafts.ts";
import { settleBesideExcerpts } from "./excerpts.ts";
import { inheritedNames } from "./inherit.ts";
import { lockedNames } from "./locked.ts";
import { requestFor, requestForRoot } from "./request.ts";
import { usageOf } from "./usage.ts";

export interface Named {
  readonly byName: ReadonlyMap<string, Draft>;
  /** Whether any type is shared, has had to give way to another's name, or would if a map became a record. */
  readonly namesInteract: boolean;
  readonly succession: Succession | undefined;
}

/** The types in the lock hand their names on, and then those in `earlier`. */
export function nameDrafts(
  drafts: Drafts,
  structure: Structure,
  roots: readonly RootSamples[],
  options: InferOptions,
  earlier: ReadonlyMap<string, Draft> | undefined,
  lock: Lock | undefined,
): Named {
  const all = [...drafts.definitions.keys()];
  const given = new Set(structure.roots.filter((_, index) => roots[index]?.nameIsGiven));
  const usage = usageOf(all, given);
  const rootSlots = new Map(drafts.roots.map((draft, index) => [draft, structure.roots[index]]));
  const requests = new Map(
    all.map((draft) => {
      const root = rootSlots.get(draft);
      return [
        draft,
        root === undefined ? requestFor(usage, draft) : requestForRoot(usage, draft, root),
      ];
    }),
  );
  const succession = lock && lockedNames(lock, drafts, requests, roots, options);
  const fixedName = (draft: Draft): string | undefined =>
    requests.get(draft)?.given ?? succession?.names.get(draft.id);
  const givenNames = new Set([...all.map(fixedName), ...(succession?.former.keys() ?? [])]);
  const unnamed = all.filter((draft) => fixedName(draft) === undefined);
  const kept =
    earlier &&
    inheritedNames(new Map([...earlier].filter(([name]) => !givenNames.has(name))), unnamed);
  const wanted = [...requests].map(([draft, request]) => ({
    ...request,
    given: fixedName(draft) ?? kept?.get(draft),
  }));
  const excerpts = new Set(roots.flatMap(({ name, isExcerpt }) => (isExcerpt ? [name] : [])));
  const names = settleBesideExcerpts(wanted, excerpts, options, succession?.former);

  const bases = new Set(wanted.map(({ base }) => base));
  const mayClash = ({ shape, places }: Group): boolean =>
    shape.kind === "map" && places.some((slot) => bases.has(nameFromUse(slot)));
  return {
    succession,
    byName: new Map(all.map((draft, index) => [names[index] ?? draft.id, draft])),
    namesInteract:
      wanted.some(
        ({ base, given }, index) =>
          given === undefined && names[index] !== options.prefix + base + options.suffix,
      ) || structure.groups.some((group) => isShared(group) || mayClash(group)),
  };
}
