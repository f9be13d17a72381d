import { type Inheritance, inheritNames } from "../../lock/inherit.ts";
import type { Lock } from "../../lock/lock.ts";
import type { RootName } from "../../model/samples.ts";
import { type NameRequest, settleNames } from "./settle.ts";
import type { InferOptions } from "../../options/options.ts";
import type { Draft, Drafts } from "../typing/drafts.ts";

/** Hands each name in a lock on to the new, still unnamed type that stands where its type stood. */
export function lockedNames(
  lock: Lock,
  drafts: Drafts,
  requests: ReadonlyMap<Draft, NameRequest>,
  roots: readonly RootName[],
  options: InferOptions,
): Inheritance {
  const natural = settleNames([...requests.values()], options);
  const ids = drafts.roots.map(({ id }) => id);
  return inheritNames(lock, {
    model: {
      roots: ids,
      rootLabels: new Map(ids.map((id, index) => [id, roots[index]?.name ?? id])),
      definitions: new Map([...drafts.definitions].map(([{ id }, definition]) => [id, definition])),
    },
    natural: new Map([...requests.keys()].map(({ id }, index) => [id, natural[index] ?? id])),
    given: new Set(
      [...requests].filter(([, { given }]) => given !== undefined).map(([{ id }]) => id),
    ),
    isRenaming: lock.prefix !== options.prefix || lock.suffix !== options.suffix,
  });
}
