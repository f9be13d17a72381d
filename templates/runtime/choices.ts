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

/** `A | B`. A member refuses a value of another JSON kind at once, so trying each is cheap. */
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

/** The shape of a type alias. Its target is built on first use, since it may refer to the alias. */
export function aliasOf(expected: string, declare: () => Shape): Shape {
  const target = lazily(declare);
  return nested<Shape>({
    expected,
    choices: () => [target()],
    read: (value, depth) => target().read(value, deeper(depth)),
    inspect: (value, trail) => inspectAs(value, target(), trail),
  });
}
