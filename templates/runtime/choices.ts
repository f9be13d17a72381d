import { deeper, nested } from "./depth.ts";
import { inspectAs } from "./inspect.ts";
import { NULL } from "./scalars.ts";
import { lazily, type Shape } from "./shape.ts";

export function nullable(shape: Shape): Shape {
  return {
    expected: `${shape.expected} | null`,
    choices: () => [NULL, shape],
    read: (value, depth) => (value === null ? null : shape.read(value, depth)),
    inspect: (value, trail) => value === null || inspectAs(value, shape, trail),
  };
}

export function readNullable(value: unknown, read: Shape["read"], depth = 0): unknown {
  return value === null ? null : read(value, depth);
}

/** A member that is given another's kind turns it down at once, so nothing is tried twice. */
export function anyOf(...members: readonly Shape[]): Shape {
  return {
    expected: [...new Set(members.map((member) => member.expected))].join(" | "),
    choices: () => members,
    read(value, depth) {
      for (const member of members) {
        const decoded = member.read(value, depth);
        if (decoded !== undefined) return decoded;
      }
      return undefined;
    },
    inspect: (value, trail) => members.some((member) => inspectAs(value, member, trail)),
  };
}

/** A name for another shape, which may hold this one. */
export function aliasOf(expected: string, declare: () => Shape): Shape {
  const target = lazily(declare);
  return nested<Shape>({
    expected,
    choices: () => [target()],
    read: (value, depth) => target().read(value, deeper(depth)),
    inspect: (value, trail) => inspectAs(value, target(), trail),
  });
}
