// Names every type. A name that the user gave comes first, then one from the lock, then one from
// the run without `only:` hints. The others are made from keys and tags, and settled against each
// other.
import type { Inheritance } from "../../lock/inherit.ts";
import type { Lock } from "../../lock/lock.ts";
import type { RootSamples } from "../../model/samples.ts";
import { nameFromUse } from "./from-keys.ts";
import type { InferOptions } from "../../options/options.ts";
import type { Structure } from "../build.ts";
import { type Group, isShared } from "../structure.ts";
import type { Draft, Drafts } from "../typing/drafts.ts";
import { settleBesideExcerpts } from "./excerpts.ts";
import { inheritedNames } from "./only-hints.ts";
import { lockedNames } from "./locked.ts";
import { requestFor, requestForRoot } from "./request.ts";
import { usageOf } from "./usage.ts";

export interface Named {
  readonly byName: ReadonlyMap<string, Draft>;
  /**
   * Whether changing one type might rename another: a type is shared, or names have clashed or
   * could.
   */
  readonly namesInteract: boolean;
  readonly inheritance: Inheritance | undefined;
}

/** `earlier` are the types of the run without `only:` hints, by name. */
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
  const inheritance = lock && lockedNames(lock, drafts, requests, roots, options);
  const fixedName = (draft: Draft): string | undefined =>
    requests.get(draft)?.given ?? inheritance?.names.get(draft.id);
  const givenNames = new Set([...all.map(fixedName), ...(inheritance?.former.keys() ?? [])]);
  const unnamed = all.filter((draft) => fixedName(draft) === undefined);
  const kept =
    earlier &&
    inheritedNames(new Map([...earlier].filter(([name]) => !givenNames.has(name))), unnamed);
  const wanted = [...requests].map(([draft, request]) => ({
    ...request,
    given: fixedName(draft) ?? kept?.get(draft),
  }));
  const excerpts = new Set(roots.flatMap(({ name, isExcerpt }) => (isExcerpt ? [name] : [])));
  const names = settleBesideExcerpts(wanted, excerpts, options, inheritance?.former);

  const bases = new Set(wanted.map(({ base }) => base));
  const mayClash = ({ shape, places }: Group): boolean =>
    shape.kind === "map" && places.some((slot) => bases.has(nameFromUse(slot)));
  return {
    inheritance,
    byName: new Map(all.map((draft, index) => [names[index] ?? draft.id, draft])),
    namesInteract:
      wanted.some(
        ({ base, given }, index) =>
          given === undefined && names[index] !== options.prefix + base + options.suffix,
      ) || structure.groups.some((group) => isShared(group) || mayClash(group)),
  };
}
