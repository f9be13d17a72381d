import { writeAs } from "./encode.ts";
import { inspectAs, report } from "./inspect.ts";
import { listValues } from "./scalars.ts";
import { lazily, readerOf, type Check, type Shape } from "./shape.ts";

interface TupleUnionSpec {
  /** The compiled check of a union that decodes to itself. */
  readonly check?: Check;
  readonly index: number;
  readonly variants: () => readonly (readonly [tag: unknown, shape: Shape])[];
}

/** The item at one position of an array selects the tuple that it is. */
export function unionByPosition({ check, index, variants }: TupleUnionSpec): Shape {
  const byTag = lazily(() => new Map(variants()));
  const variantOf = (value: unknown): Shape | undefined =>
    Array.isArray(value) ? byTag().get(value[index]) : undefined;
  return {
    expected: "array",
    read: check ? readerOf(check) : (value, depth) => variantOf(value)?.read(value, depth),
    inspect(value, trail) {
      if (!Array.isArray(value)) return false;
      const variant = variantOf(value);
      if (variant) return inspectAs(value, variant, trail);
      const found: unknown = value[index];
      const tags = [...byTag().keys()];
      const code = tags.some((tag) => typeof tag === typeof found)
        ? "unknown_variant"
        : "invalid_type";
      trail.path.push(index);
      report(found === undefined ? "missing_field" : code, listValues(tags), found, trail);
      trail.path.pop();
      return true;
    },
    write(value, writer) {
      const variant = variantOf(value);
      return variant && writeAs(value, variant, writer);
    },
  };
}
