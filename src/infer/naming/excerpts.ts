// The types of an operation stand beside those of its endpoint, and have the same keys. They are
// named after their root, as in `CartResponseData`, and so take no name from the endpoint's.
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
  const byRoot = groupBy(requests, ({ home, given }) =>
    excerpts.has(home) && given === undefined ? home : undefined,
  );
  for (const [home, own] of byRoot) {
    const root = requests.find((request) => request.isRoot && request.home === home)?.base ?? "";
    const names =
      home === undefined
        ? settleNames(own, affixes, withheld)
        : settleNames(own, { prefix: "", suffix: "" });
    own.forEach((request, at) => {
      const name = names[at] ?? request.base;
      const base = request.isRoot || name.startsWith(root) ? name : join(root, name);
      settled.set(
        request,
        home === undefined ? { given: name } : { base, longBase: undefined, qualifiers: [] },
      );
    });
  }
  const all = requests.map((request) => ({ ...request, ...settled.get(request) }));
  return settleNames(all, affixes, withheld);
}
