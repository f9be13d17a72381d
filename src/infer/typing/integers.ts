// Whether the numbers at a place are always whole. Whole numbers in the samples prove little, since
// many prices are whole too. So the key decides: four in five public APIs must declare an integer
// under it.
import { findHint } from "../../hints/hint.ts";
import { isInt64 } from "../../model/json.ts";
import { oddsInBits } from "../../priors/counts.ts";
import { priorOfKey } from "../../priors/keys.ts";
import { cachedByPool } from "../pool.ts";
import type { Slot } from "../structure.ts";
import type { Context } from "./context.ts";

/** The odds needed. A wrong integer rejects valid data; a wrong float only needs a conversion. */
const BITS_AGAINST = 2;

const areWhole = cachedByPool(({ observations }) =>
  observations.every(({ kind, value }) => kind !== "number" || isInt64(value)),
);

/** Whether any number is beyond 2^53, where a float would round it. */
export const hasBigInteger = cachedByPool(({ observations }) =>
  observations.some(({ value }) => typeof value === "bigint"),
);

/** `peers` are the same field in the other variants. */
export function holdsIntegers(slot: Slot, peers: readonly Slot[], context: Context): boolean {
  const hint = findHint(slot.pool.hints, "integer", "float");
  if (hint !== undefined) return hint.kind === "integer";
  const pools = [slot, ...peers].map(({ pool }) => pool);
  if (!pools.every(areWhole)) return false;
  if (pools.some(hasBigInteger)) return true;

  const margin = oddsInBits(priorOfKey(slot.key).integer) - BITS_AGAINST;
  if (margin <= 0) return false;
  const { path } = slot;
  const evidence = "its numbers are whole, as they usually are under such a key";
  context.record({ kind: "integer", path, evidence, margin, overrule: `${path}=float` });
  return true;
}
