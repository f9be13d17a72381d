import type { KeyPath } from "../runtime/error.ts";
import { childrenOf, isList, isRecord, type Kind, kindOfValue } from "./kind.ts";
import type { Key, Path } from "../runtime/path.ts";
import { peek, peekSteps } from "./walk.ts";

export interface Leaf {
  readonly path: KeyPath;
  readonly value: unknown;
}

/** The value under these keys and indexes, or `undefined`. A key is never parsed as a path. */
export function dig(data: unknown, ...steps: Key[]): unknown {
  return peekSteps(data, steps);
}

export function digString(data: unknown, ...steps: Key[]): string | undefined {
  const value = peekSteps(data, steps);
  return typeof value === "string" ? value : undefined;
}

/** Whether there is a value at a path. `null` is one. */
export function has(data: unknown, path: Path): boolean {
  return peek(data, path) !== undefined;
}

/** The keys of the object at a path. Anything else has none. */
export function keys(data: unknown, path: Path = []): string[] {
  const value = peek(data, path);
  return isRecord(value) ? Object.keys(value) : [];
}

/** The number of items or keys at a path. Anything but an array or an object has none. */
export function size(data: unknown, path: Path = []): number {
  const value = peek(data, path);
  return isList(value) ? value.length : keys(value).length;
}

/** The kind of the value at a path: `"undefined"` if there is none. */
export function kindOf(data: unknown, path: Path = []): Kind {
  return kindOfValue(peek(data, path));
}

/** Every leaf with its path, in order. `[]`, `{}` and a reference to an ancestor are leaves too. */
export function flatten(data: unknown): Leaf[] {
  const leaves: Leaf[] = [];
  const path: Key[] = [];
  const ancestors = new Set<unknown>();
  // A stack of its own, since data can be deeper than the call stack.
  const open: { container: unknown; unvisited: [Key, unknown][] }[] = [];

  const enter = (value: unknown): void => {
    const unvisited = ancestors.has(value) ? [] : childrenOf(value).reverse();
    if (unvisited.length === 0) {
      leaves.push({ path: path.slice(0, open.length), value });
    } else {
      ancestors.add(value);
      open.push({ container: value, unvisited });
    }
  };

  enter(data);
  for (let top = open[0]; top !== undefined; top = open[open.length - 1]) {
    const next = top.unvisited.pop();
    if (next === undefined) {
      ancestors.delete(top.container);
      open.pop();
    } else {
      path[open.length - 1] = next[0];
      enter(next[1]);
    }
  }
  return leaves;
}
