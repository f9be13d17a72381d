import { writeAs } from "./encode.ts";
import { deeper, inspectAs } from "./inspect.ts";
import { lazily, type Reader, type Shape } from "./shape.ts";

export function nullable(shape: Shape): Shape {
  return {
    expected: `${shape.expected} | null`,
    read: (value, depth) => (value === null ? null : shape.read(value, depth)),
    inspect: (value, trail) => value === null || inspectAs(value, shape, trail),
    write: (value, writer) => (value === null ? null : writeAs(value, shape, writer)),
  };
}

export function readNullable(value: unknown, read: Reader, depth = 0): unknown {
  return value === null ? null : read(value, depth);
}

/** A member that is given another's kind turns it down at once, so nothing is tried twice. */
export function anyOf(...members: readonly Shape[]): Shape {
  const first = (attempt: (member: Shape) => unknown): unknown => {
    for (const member of members) {
      const result = attempt(member);
      if (result !== undefined) return result;
    }
    return undefined;
  };
  return {
    expected: [...new Set(members.map((member) => member.expected))].join(" | "),
    read: (value, depth) => first((member) => member.read(value, depth)),
    inspect: (value, trail) => members.some((member) => inspectAs(value, member, trail)),
    write: (value, writer) => first((member) => writeAs(value, member, writer)),
  };
}

/** A name for another shape, which may hold this one. */
export function aliasOf(spec: { readonly expected: string; readonly type: () => Shape }): Shape {
  const target = lazily(spec.type);
  return {
    expected: spec.expected,
    read: (value, depth) => target().read(value, deeper(depth)),
    inspect(value, trail) {
      trail.depth = deeper(trail.depth);
      const fits = inspectAs(value, target(), trail);
      trail.depth--;
      return fits;
    },
    write(value, writer) {
      writer.depth = deeper(writer.depth);
      const json = writeAs(value, target(), writer);
      writer.depth--;
      return json;
    },
  };
}
