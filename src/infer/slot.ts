import { countBy } from "../collections.ts";
import { checkAgreement } from "./hints/hint.ts";
import { hintsOf, type Observation } from "./observation.ts";
import type { Slot } from "./structure.ts";

type Place = Pick<Slot, "key" | "path" | "owner" | "link" | "nesting" | "role" | "position">;

export function makeSlot(observations: readonly Observation[], place: Place): Slot {
  const hints = hintsOf(observations);
  checkAgreement(hints);
  // A default must fit the type just as a sample does.
  const fallback = observations.find((each) => each.fallback !== undefined)?.fallback;
  const all = fallback === undefined ? observations : [...observations, fallback];
  const { key, path, owner, link, nesting, role, position = 0 } = place;
  const kinds = countBy(all, ({ kind }) => kind);
  return {
    key,
    path,
    owner,
    link,
    nesting,
    role,
    position,
    observations: all,
    kinds,
    hints,
    peers: [],
  };
}
