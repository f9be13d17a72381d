// A capture of a GraphQL endpoint gives a root type for the endpoint, and one for each operation.
// The latter are excerpts: they repeat some of the endpoint's samples, and so have the same keys.
// Their types are named after their root, as in `CartResponseData`, and leave the short names to
// the endpoint.
import { groupBy } from "../../collections.ts";
import { join } from "./from-keys.ts";
import { type NameRequest, settleNames } from "./settle.ts";

type Affixes = Parameters<typeof settleNames>[1];

/** As `settleNames`. `excerpts` are the keys of the roots that are excerpts of another. */
export function settleBesideExcerpts(
  requests: readonly NameRequest[],
  excerpts: ReadonlySet<string>,
  affixes: Affixes,
  withheld: Parameters<typeof settleNames>[2],
): string[] {
  if (excerpts.size === 0) return settleNames(requests, affixes, withheld);
  const settled = new Map<NameRequest, Partial<NameRequest>>();
  const byRoot = groupBy(requests, ({ root: rootKey, given }) =>
    excerpts.has(rootKey) && given === undefined ? rootKey : undefined,
  );
  for (const [rootKey, own] of byRoot) {
    const root = requests.find((request) => request.isRoot && request.root === rootKey)?.base ?? "";
    const names =
      rootKey === undefined
        ? settleNames(own, affixes, withheld)
        : settleNames(own, { prefix: "", suffix: "" });
    own.forEach((request, at) => {
      const name = names[at] ?? request.base;
      const base = request.isRoot || name.startsWith(root) ? name : join(root, name);
      settled.set(
        request,
        rootKey === undefined ? { given: name } : { base, longBase: undefined, qualifiers: [] },
      );
    });
  }
  const all = requests.map((request) => ({ ...request, ...settled.get(request) }));
  return settleNames(all, affixes, withheld);
}
