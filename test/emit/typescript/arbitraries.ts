import fc from "fast-check";
import { wireKinds } from "../../../src/model/graph.ts";
import type { Json } from "../../../src/model/json.ts";
import type { Definition, Field, Model, Type } from "../../../src/model/model.ts";
import { EVERY_ACCESSOR, literal, ref, type Options } from "./support.ts";

const KEYS = [
  "id",
  "user_id",
  "userId",
  "a b",
  "",
  "__proto__",
  "constructor",
  "1",
  "*/",
  "名前",
  "original",
  "unknownFields",
];

export const emitOptions: fc.Arbitrary<Options> = fc.record({
  accessors: fc.subarray([...EVERY_ACCESSOR], { maxLength: 2 }),
  accessorStyle: fc.constantFrom("fields", "paths"),
  standardJsonSchema: fc.boolean(),
  readonly: fc.boolean(),
  camelCase: fc.boolean(),
  ignoreKeyCase: fc.boolean(),
  unknownKeys: fc.constantFrom("keep", "keep", "strip", "reject", "collect"),
  unknownVariants: fc.constantFrom("reject", "keep"),
  layout: fc.constantFrom("file", "folder"),
  split: fc.boolean(),
});

/** JSON with keys and strings that repeat, so that inference finds structure in it. */
export const json = fc.letrec<{ value: Json }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1.5, "", "cat", "dog", "2031-02-28", "2031-02-28T12:00:00Z"),
    fc.string({ unit: "binary", maxLength: 4 }),
    fc.array(tie("value"), { maxLength: 4 }),
    fc
      .array(
        fc.tuple(
          fc.oneof(fc.constantFrom("type", ...KEYS), fc.string({ unit: "binary", maxLength: 3 })),
          tie("value"),
        ),
        { maxLength: 5 },
      )
      .map((entries) => Object.fromEntries(entries)),
  ),
})).value;

/** Draws a whole number below a bound. */
export type Draw = (bound: number) => number;

export const draws: fc.Arbitrary<Draw> = fc
  .infiniteStream(fc.noBias(fc.nat()))
  .map((stream) => (bound) => stream.next().value % bound);

const pick = <T>(draw: Draw, items: readonly T[]): T => items[draw(items.length)];

/** Each leaf type, with JSON that it gives back unchanged. */
const LEAVES: readonly (readonly [Type, Json])[] = [
  [{ kind: "string" }, "text"],
  [{ kind: "number" }, 1.5],
  [{ kind: "boolean" }, false],
  [{ kind: "string", pattern: "^['\"/]" }, "/"],
  [{ kind: "unknown", seen: "null" }, { some_key: null }],
  [{ kind: "date", wire: "date-time" }, "2031-02-28T12:00:00.250Z"],
  [{ kind: "date", wire: "date-or-date-time" }, "2031-02-28"],
  [{ kind: "date", wire: "epoch-seconds" }, 1],
  [{ kind: "bigint", wire: "number", decoded: "bigint" }, 7],
  [{ kind: "number-string" }, "2.5"],
  [{ kind: "boolean-string" }, "true"],
  [{ kind: "raw" }, [1]],
];
const PLAIN_LEAVES = 5;

/** A model with every kind of definition. Only an optional field or a list refers back up. */
export function drawModel(draw: Draw, withConversions: boolean): Model {
  const definitions = new Map<string, Definition>();
  const model = { roots: ["Root"], definitions };
  const leaves = withConversions ? LEAVES : LEAVES.slice(0, PLAIN_LEAVES);

  function define(build: () => Definition): string {
    const name = definitions.size === 0 ? "Root" : `Type${definitions.size}`;
    definitions.set(name, { kind: "object", fields: [] });
    definitions.set(name, build());
    return name;
  }
  const required = (key: string, type: Type): Field => ({ key, type, optional: false });

  function objectWith(depth: number, given: readonly Field[]): Definition {
    const keys = new Set(Array.from({ length: draw(4) }, () => pick(draw, KEYS)));
    const fields = [...keys].map((key): Field => {
      if (draw(6) === 0)
        return { key, type: { kind: "array", items: ref("Root") }, optional: true };
      return { key, type: type(depth - 1), optional: draw(3) === 0 };
    });
    return {
      kind: "object",
      fields: [...given, ...fields],
      ...(draw(8) === 0 && { rest: type(0) }),
    };
  }

  function objectOrUnion(depth: number, given: readonly Field[] = []): Definition {
    const key = `by_${given.length}`;
    const variant = (field: Field) => define(() => objectOrUnion(depth - 1, [...given, field]));
    switch (depth > 0 ? draw(5) : 0) {
      case 1: {
        const variants = [["a", "b"], [pick(draw, [1, true, "$unknown"])]].map((tags) => ({
          tags,
          name: variant(required(key, literal(...tags))),
        }));
        return { kind: "union", by: "tag", key, variants };
      }
      case 2: {
        const variants = [`${key}_a`, `${key}_b`].map((own) => ({
          key: own,
          name: variant(required(own, type(0))),
        }));
        return { kind: "union", by: "key", variants };
      }
      case 3: {
        const variants = (["string", "number"] as const).map((kind) => ({
          kinds: [kind],
          name: variant(required(key, { kind })),
        }));
        return { kind: "union", by: "kind", key, variants };
      }
      default:
        return objectWith(depth, given);
    }
  }

  function type(depth: number): Type {
    switch (depth > 0 ? draw(10) : 0) {
      case 1:
        return { kind: "array", items: type(depth - 1) };
      case 2:
        return { kind: "map", values: type(depth - 1) };
      case 3:
        return { kind: "tuple", items: [type(depth - 1), type(depth - 1)] };
      case 4: {
        const member = type(depth - 1);
        return wireKinds(model, member).includes("null")
          ? member
          : { kind: "anyOf", members: [member, { kind: "null" }] };
      }
      case 5:
        return ref(define(() => ({ kind: "alias", type: type(depth - 1) })));
      case 6:
        return withConversions
          ? { kind: "json-string", content: { kind: "array", items: type(0) } }
          : type(0);
      case 7:
      case 8:
        return ref(define(() => objectOrUnion(depth - 1)));
      default:
        return pick(draw, leaves)[0];
    }
  }

  define(() => objectOrUnion(3));
  return model;
}

/** JSON that a type of a drawn model accepts. */
export function drawValue(draw: Draw, model: Model, type: Type, depth = 4): Json {
  const inner = (of: Type) => drawValue(draw, model, of, depth - 1);
  const some = <T>(make: (index: number) => T) =>
    Array.from({ length: depth > 0 ? draw(3) : 0 }, (_, index) => make(index));
  const entries = (of: Type) => some((index) => [`data_${index}`, inner(of)]);
  switch (type.kind) {
    case "null":
      return null;
    case "literal":
      return pick(draw, type.values);
    case "array":
      return some(() => inner(type.items));
    case "tuple":
      return type.items.map(inner);
    case "map":
      return Object.fromEntries(entries(type.values));
    case "anyOf":
      return inner(pick(draw, type.members));
    case "json-string":
      return JSON.stringify(inner(type.content));
    case "ref": {
      const definition = model.definitions.get(type.name)!;
      if (definition.kind === "alias") return inner(definition.type);
      if (definition.kind === "enum") return pick(draw, definition.members);
      if (definition.kind === "union")
        return drawValue(
          draw,
          model,
          ref(pick<{ name: string }>(draw, definition.variants).name),
          depth,
        );
      const fields = definition.fields.filter((field) => !field.optional || draw(2) === 0);
      const others = definition.rest ? entries(definition.rest) : [];
      return Object.fromEntries([
        ...fields.map((field) => [field.key, inner(field.type)]),
        ...others,
      ]);
    }
    default:
      return LEAVES.find(([leaf]) => JSON.stringify(leaf) === JSON.stringify(type))![1];
  }
}

/** A copy with one value replaced or removed, or one key added. It may still be valid. */
export function drawDamage(draw: Draw, value: Json): Json {
  const junk = () => pick<Json>(draw, [null, true, 1, "a", [], {}]);
  if (typeof value !== "object" || value === null) return junk();
  const entries = Object.entries(value);
  const index = draw(entries.length + 1);
  if (index === entries.length) entries.push([pick(draw, ["added", "ID", ...KEYS]), junk()]);
  else if (draw(4) === 0) entries.splice(index, 1);
  else entries[index][1] = drawDamage(draw, entries[index][1]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
