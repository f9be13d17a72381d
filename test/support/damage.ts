import fc from "fast-check";
import { childrenOf } from "../../templates/dynamic/kind.ts";
import { dig, type KeyPath, remove, set } from "../../templates/dynamic/index.ts";

function placesIn(value: unknown, path: KeyPath): KeyPath[] {
  return [path, ...childrenOf(value).flatMap(([step, child]) => placesIn(child, [...path, step]))];
}

const STRANGERS = [
  null,
  true,
  0,
  -1.5,
  "",
  "new",
  "12",
  "true",
  "2031-02-29",
  "2032-02-29",
  "2031-02-28T24:00:00Z",
  "2031-02-28t12:00:00.5+01:00",
  [],
  [null],
  {},
  { new: 1 },
];

/** A sample with one change: a value or a key gone, replaced, respelled, or taken from elsewhere. */
export function damaged(samples: readonly unknown[]) {
  const all = { samples };
  const places = fc.constantFrom(...placesIn(samples, ["samples"]).slice(1));
  const kinds = fc.constantFrom("remove", "replace", "transplant", "graft", "add", "respell");
  return fc
    .tuple(kinds, places, places, fc.constantFrom(...STRANGERS))
    .map(([kind, place, donor, stranger]) => {
      const copy = structuredClone(all);
      const [parent, step] = [place.slice(0, -1), place.at(-1)!];
      const taken = structuredClone(dig(all, ...donor));
      if (kind === "replace") set(copy, place, stranger);
      if (kind === "transplant") set(copy, place, taken);
      if (kind === "graft") set(copy, [...place, donor.at(-1)!], taken);
      if (kind === "add") set(copy, [...place, "new"], stranger);
      if (kind === "remove" && place.length > 2) remove(copy, place);
      if (kind === "respell" && typeof step === "string") {
        remove(copy, place);
        set(copy, [...parent, step.toUpperCase()], dig(all, ...place));
      }
      return copy.samples[place[1] as number];
    });
}
