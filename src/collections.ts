export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group === undefined) groups.set(key, [item]);
  else group.push(item);
}

export function countBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, number> {
  const counts = new Map<K, number>();
  for (const item of items) increment(counts, keyOf(item));
  return counts;
}

export function increment<K>(counts: Map<K, number>, key: K, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

export function count<T>(items: Iterable<T>, test: (item: T) => boolean): number {
  return sum(items, (item) => (test(item) ? 1 : 0));
}

export function sum<T>(items: Iterable<T>, valueOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The value under the key. If there is none yet, it is made and stored. */
export function remember<K, V>(
  memory: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = memory.get(key);
  if (value === undefined) memory.set(key, (value = make()));
  return value;
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The most frequent text; a tie goes to the first in code unit order. */
export function commonest(texts: Iterable<string>): string | undefined {
  const counts = [...countBy(texts, (text) => text)];
  return counts.toSorted(([a, m], [b, n]) => n - m || compareText(a, b))[0]?.[0];
}

/** Like `Array.prototype.flat`, but several times faster on long lists. */
export function concat<T>(lists: Iterable<readonly T[]>): T[] {
  const all: T[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/** `a, b and 3 more`, so that a message stays one line. */
export function listSome(texts: readonly string[], most: number): string {
  const more = texts.length > most ? ` and ${texts.length - most} more` : "";
  return texts.slice(0, most).join(", ") + more;
}

const MAX_CACHED_TEXTS = 50_000;

/** Memoises a function of a string. The cache is bounded, since a watch may run for days. */
export function cachedByText<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let value = known.get(text);
    if (value === undefined) {
      if (known.size >= MAX_CACHED_TEXTS) known.clear();
      known.set(text, (value = compute(text)));
    }
    return value;
  };
}
