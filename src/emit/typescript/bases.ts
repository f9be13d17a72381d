import { remember } from "../../collections.ts";
import { objectNamesOf } from "../../model/graph.ts";
import type { Field, Model } from "../../model/model.ts";
import { asFallback, type Plan } from "./plan.ts";
import { fieldsOfAll } from "../common/variants.ts";

/** A base interface with fewer fields than this would only send the reader to a second place. */
const MIN_BASE_FIELDS = 3;

/** The fields that the variants of a union share, as in `interface Opened extends EventBase`. */
export interface Base {
  readonly name: string;
  readonly union: string;
  readonly fields: readonly Field[];
  readonly variants: readonly string[];
}

const knownBases = new WeakMap<Model, ReadonlyMap<string, Base>>();

/** The base of each variant that has one. */
export function basesOf(plan: Plan, decoded: Model): ReadonlyMap<string, Base> {
  return remember(knownBases, decoded, () => {
    const bases = findBases(plan, decoded);
    return new Map(bases.flatMap((base) => base.variants.map((variant) => [variant, base])));
  });
}

export function isInherited(base: Base | undefined, key: string): boolean {
  return base?.fields.some((field) => field.key === key) ?? false;
}

/** A variant can extend one base only, so it goes to the union whose base saves the most lines. */
function findBases(plan: Plan, model: Model): Base[] {
  const unions = [...model.definitions]
    .filter(([, { kind }]) => kind === "union")
    .map(([name]) => name);
  const taken = new Set<string>();
  const draft = (union: string): Omit<Base, "name"> => {
    const variants = objectNamesOf(model, union).filter(
      (name) => !taken.has(name) && !asFallback(plan, name),
    );
    const fields = fieldsOfAll(model, variants).flatMap(({ fields }) =>
      new Set(fields.map((field) => JSON.stringify(field))).size === 1 ? fields.slice(0, 1) : [],
    );
    return { union, variants, fields };
  };
  const saving = ({ fields, variants }: Omit<Base, "name">): number =>
    fields.length < MIN_BASE_FIELDS ? 0 : fields.length * (variants.length - 1);

  const bases: Base[] = [];
  const candidates = unions.map(draft).filter((candidate) => saving(candidate) > 0);
  for (const { union } of candidates.toSorted((a, b) => saving(b) - saving(a))) {
    const base = draft(union);
    if (saving(base) === 0) continue;
    for (const variant of base.variants) taken.add(variant);
    bases.push({ ...base, name: plan.scope.claim(`${union}Base`) });
  }
  return bases;
}
