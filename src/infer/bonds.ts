import { concat } from "../collections.ts";
import type { Observation } from "./observation.ts";

/** Objects that are known to be of one type, in reading order. */
export type Bond = readonly Observation[];

/** What earlier rounds have learnt: the bond of each object that has one. */
export type Bonds = Map<Observation, Bond>;

/** Puts objects into one bond, with all that any of them is bonded to. */
export function bind(bonds: Bonds, objects: readonly Observation[]): Bond {
  const earlier = new Set<Bond>();
  const loose = new Set<Observation>();
  for (const object of objects) {
    const bond = bonds.get(object);
    if (bond === undefined) loose.add(object);
    else earlier.add(bond);
  }
  const [only] = earlier;
  if (only !== undefined && earlier.size === 1 && loose.size === 0) return only;

  const bond = concat([...earlier, [...loose]]).toSorted((a, b) => a.id - b.id);
  for (const object of bond) bonds.set(object, bond);
  return bond;
}
