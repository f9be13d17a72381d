// A shared type goes by the path of its first place, where a key of it may never have stood.
// A hint that is offered must match, so it takes a path along which the samples have a value.
import { compareText, groupBy, remember } from "../collections.ts";
import { formatKey } from "../model/path.ts";
import type { Structure } from "./build.ts";
import { literalOf } from "./layout/tag-values.ts";
import type { Observation } from "./observation.ts";
import { entriesOf, recordsOf, type Slot, withInnerSlots } from "./structure.ts";

/** A path, and the slots that it leads to: one for each variant on the way. */
interface Trace {
  readonly path: string;
  readonly slots: readonly Slot[];
  readonly next: Map<string, Trace>;
}

/** Gives the path itself if it matches, and else the shortest that leads to the same slots. */
export function matchingPaths({ roots, groups }: Structure): (path: string) => string {
  const fields = groups.flatMap(({ shape }) => [
    ...recordsOf(shape).flatMap((record) => [...record.fields.values()]),
    ...[entriesOf(shape) ?? []].flat(),
  ]);
  const byPath = groupBy(fields.flatMap(withInnerSlots), ({ path }) => path);
  const starts = roots.map((root): Trace => ({ path: root.path, slots: [root], next: new Map() }));
  const traceOf = (value: Observation): Trace | undefined => {
    const above = value.parent && traceOf(value.parent);
    return above ? onward(above, value) : starts[value.document.root];
  };

  const known = new Map<string, string>();
  return (path) =>
    remember(known, path, () => {
      const found = new Set<string>();
      for (const { pool } of byPath.get(path) ?? [])
        for (const value of pool.observations)
          if (found.add(traceOf(value)?.path ?? path).has(path)) return path;
      return [...found].toSorted((a, b) => a.length - b.length || compareText(a, b))[0] ?? path;
    });
}

function onward({ path, slots, next }: Trace, { step, parent }: Observation): Trace {
  const tagAt = (index: number): unknown =>
    parent?.children[index] && literalOf(parent.children[index]);
  const [first] = slots;
  const tag = first?.messages && tagAt(first.messages.index);
  return remember(next, JSON.stringify([step, tag]), (): Trace => {
    const to = (text: string, inner: readonly (Slot | undefined)[]): Trace => ({
      path: path + text,
      slots: inner.filter((slot) => slot !== undefined),
      next: new Map(),
    });
    if (step === undefined)
      return to(
        "",
        slots.map(({ content }) => content),
      );
    if (typeof step === "number") {
      const positions = slots
        .flatMap(
          ({ tuple, messages }) =>
            (tuple ?? messages?.variants.find((each) => each.tag === tag))?.positions ?? [],
        )
        .filter(({ position }) => position === step);
      return positions.length > 0
        ? to(`[${step}]`, positions)
        : to(
            "[*]",
            slots.map((slot) => (slot.holdsItself ? slot : slot.items)),
          );
    }
    const shapes = [...new Set(slots.flatMap(({ group }) => group?.shape ?? []))];
    const own = shapes.flatMap(recordsOf).flatMap((record) => record.fields.get(step) ?? []);
    return own.length > 0 ? to(formatKey(step), own) : to(".*", shapes.map(entriesOf));
  });
}
