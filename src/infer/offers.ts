// Phrases a suggested hint so that it works when pasted: it matches, no sample contradicts it, and
// it renames nothing. Where the plain hint might do more than it says, it gets `only:`, as in
// `$.a.b=only:map`.
import { compareText, groupBy, remember } from "../collections.ts";
import { ONLY } from "../hints/hint.ts";
import { formatStep } from "../model/path.ts";
import type { Structure } from "./build.ts";
import { literalOf } from "./layout/tag-values.ts";
import type { Observation } from "./observation.ts";
import { nonNullKindsIn } from "./pool.ts";
import { entriesOf, isShared, recordsOf, type Slot, withInnerSlots } from "./structure.ts";

/** Takes a hint as `PATH=HINT`, and gives the form to suggest, if there is a safe one. */
export type Offer = (hint: string) => string | undefined;

/** A path, and the slots that it leads to: one for each variant on the way. */
interface Trace {
  readonly path: string;
  readonly slots: readonly Slot[];
  /** Whether it leads through a shared type, or through a position that several tuples have. */
  readonly isShared: boolean;
  readonly next: Map<string, Trace>;
}

/** Hints that are true of a value of any kind. */
const FOR_ANY_KIND = /^(?:optional|nullable|unknown|mixed)$/;
/** Hints that neither add a named type nor remove one. */
const KEEPS_TYPES = /^(?:optional|nullable|mixed)$/;

/** `namesInteract` says whether any name was shaped by another type, and might change with it. */
export function offersFor(structure: Structure, namesInteract: boolean): Offer {
  let find: ((path: string) => Trace | undefined) | undefined;
  return (hint) => {
    const at = hint.lastIndexOf("=");
    const word = hint.slice(at + 1);
    const trace = (find ??= tracesIn(structure))(hint.slice(0, at));
    if (trace === undefined) return hint;
    const kinds = new Set(trace.slots.flatMap(({ pool }) => nonNullKindsIn(pool)));
    // A `name:` hint applies to all that stands at its path, in every variant.
    const isOneType = kinds.size < 2 && new Set(trace.slots.map(({ group }) => group)).size < 2;
    if (word.startsWith("name:") && !isOneType) return undefined;
    const needsOnly =
      trace.isShared ||
      (kinds.size > 1 && !FOR_ANY_KIND.test(word)) ||
      (namesInteract && !KEEPS_TYPES.test(word));
    return `${trace.path}=${needsOnly ? ONLY : ""}${word}`;
  };
}

/**
 * Finds a path that a hint would match. If `author` and `editor` are one type, its fields go by
 * `$.author`, but `$.author.email` matches nothing if only editors had an email. Then this gives
 * `$.editor.email`.
 */
function tracesIn({ roots, groups }: Structure): (path: string) => Trace | undefined {
  const fields = groups.flatMap(({ shape }) => [
    ...recordsOf(shape).flatMap((record) => [...record.fields.values()]),
    ...[entriesOf(shape) ?? []].flat(),
  ]);
  const byPath = groupBy([...roots, ...fields].flatMap(withInnerSlots), ({ path }) => path);
  const starts = roots.map((root): Trace => ({
    path: root.path,
    slots: [root],
    isShared: holdsShared(root),
    next: new Map(),
  }));
  const traceOf = (value: Observation): Trace | undefined => {
    const above = value.parent && traceOf(value.parent);
    return above ? onward(above, value) : starts[value.document.root];
  };
  return (path) => {
    const found = new Set<Trace>();
    for (const { pool } of byPath.get(path) ?? [])
      for (const value of pool.observations) {
        const trace = traceOf(value);
        if (trace?.path === path) return trace;
        if (trace !== undefined) found.add(trace);
      }
    return [...found].toSorted(
      (a, b) => a.path.length - b.path.length || compareText(a.path, b.path),
    )[0];
  };
}

function holdsShared({ group }: Slot): boolean {
  return group !== undefined && isShared(group);
}

/** One step further, to the key or the index at which a value stands. */
function onward(above: Trace, { step, parent }: Observation): Trace {
  const { path, slots, next } = above;
  const tagAt = (index: number): unknown =>
    parent?.children[index] && literalOf(parent.children[index]);
  const [first] = slots;
  const tag = first?.tupleUnion && tagAt(first.tupleUnion.index);
  return remember(next, JSON.stringify([step, tag]), (): Trace => {
    const to = (text: string, inner: readonly (Slot | undefined)[]): Trace => ({
      path: path + text,
      slots: inner.filter((slot) => slot !== undefined),
      isShared:
        above.isShared ||
        tag !== undefined ||
        inner.some((slot) => slot !== undefined && withInnerSlots(slot).some(holdsShared)),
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
          ({ tuple, tupleUnion }) =>
            (tuple ?? tupleUnion?.variants.find((each) => each.tag === tag))?.positions ?? [],
        )
        .filter(({ position }) => position === step);
      return positions.length > 0
        ? to(formatStep(step), positions)
        : to(
            "[*]",
            slots.map((slot) => (slot.holdsItself ? slot : slot.items)),
          );
    }
    const shapes = [...new Set(slots.flatMap(({ group }) => group?.shape ?? []))];
    const own = shapes.flatMap(recordsOf).flatMap((record) => record.fields.get(step) ?? []);
    return own.length > 0 ? to(formatStep(step), own) : to(".*", shapes.map(entriesOf));
  });
}
