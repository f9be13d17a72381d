import { expect, test } from "vitest";
import { mergeVariants } from "../../../src/emit/quicktype/merge.ts";
import type { Definition, Type } from "../../../src/model/model.ts";

const [NULL, NUMBER, STRING] = [{ kind: "null" }, { kind: "number" }, { kind: "string" }] as const;
const ANYTHING: Type = { kind: "unknown", seen: "anything" };
const ref = (name: string): Type => ({ kind: "ref", name });
const list = (items: Type): Type => ({ kind: "array", items });
const map = (values: Type): Type => ({ kind: "map", values });
const anyOf = (...members: Type[]): Type => ({ kind: "anyOf", members });
const tag = (value: string): Type => ({ kind: "literal", values: [value] });

/** A key that ends in `?` is optional. */
function object(fields: Record<string, Type>): Definition {
  return {
    kind: "object",
    fields: Object.entries(fields).map(([key, type]) => ({
      key: key.replace("?", ""),
      type,
      optional: key.endsWith("?"),
    })),
  };
}

function mergePet(
  cat: Record<string, Type>,
  dog: Record<string, Type>,
  others: Record<string, Definition> = {},
  isOpen = false,
) {
  const definitions = new Map<string, Definition>(
    Object.entries({
      Pet: {
        kind: "union",
        by: "tag",
        key: "type",
        variants: [
          { name: "Cat", tags: ["cat"] },
          { name: "Dog", tags: ["dog"] },
        ],
      },
      Cat: object({ type: tag("cat"), ...cat }),
      Dog: object({ type: tag("dog"), ...dog }),
      ...others,
    }),
  );
  return Object.fromEntries(mergeVariants({ roots: ["Pet"], definitions }, isOpen).definitions);
}

test("a field is required only if every variant requires it, and the tags are an enum", () => {
  const variants = [
    { name: STRING, age: NUMBER, lives: NUMBER },
    { name: STRING, "age?": NUMBER },
  ] as const;
  expect(mergePet(...variants)).toMatchObject({
    Pet: object({ type: ref("PetType"), name: STRING, "age?": NUMBER, "lives?": NUMBER }),
    PetType: { kind: "enum", members: ["cat", "dog"], open: false },
  });
  expect(mergePet(...variants, {}, true)).toMatchObject({
    Pet: object({ type: ref("PetType"), "name?": STRING, "age?": NUMBER, "lives?": NUMBER }),
    PetType: { open: true },
  });
});

test.each<[string, Type, Type, Type]>([
  ["kinds", anyOf(STRING, NULL), NUMBER, anyOf(STRING, NUMBER, NULL)],
  ["a tag and a string", tag("a"), STRING, STRING],
  [
    "a big integer and a number",
    { kind: "bigint", wire: "number", decoded: "bigint" },
    NUMBER,
    NUMBER,
  ],
  [
    "a list and a tuple",
    list(STRING),
    { kind: "tuple", items: [NUMBER, STRING] },
    list(anyOf(STRING, NUMBER)),
  ],
  [
    "one-or-many and a list",
    { kind: "array", items: STRING, oneOrMany: true },
    list(STRING),
    anyOf(list(STRING), STRING),
  ],
  ["maps", map(STRING), map(NUMBER), map(anyOf(STRING, NUMBER))],
  ["a map and an object", map(STRING), ref("Cat"), map(ANYTHING)],
  ["unknown and a string", { kind: "unknown", seen: "null" }, STRING, ANYTHING],
  ["variants of one union", ref("Cat"), ref("Dog"), ref("Pet")],
])("merges %s", (_, first, second, merged) => {
  expect(mergePet({ x: first }, { x: second })["Pet"]).toEqual(
    object({ type: ref("PetType"), x: merged }),
  );
});

test("objects that differ become one, named after its place, even if they are recursive", () => {
  const merged = mergePet(
    { toy: ref("Yarn") },
    { toy: ref("Bone") },
    {
      Yarn: object({ "spare?": ref("Yarn"), metres: NUMBER }),
      Bone: object({ "spare?": ref("Bone") }),
      PetToy: object({ unrelated: STRING }),
    },
  );
  expect(merged["MergedPetToy"]).toEqual(
    object({ "spare?": ref("MergedPetToy"), "metres?": NUMBER }),
  );
  expect(merged["PetToy"]).toEqual(object({ unrelated: STRING }));
});

test("aliases that hold themselves end in unknown", () => {
  const merged = mergePet(
    { x: ref("A") },
    { x: ref("B") },
    {
      A: { kind: "alias", type: list(ref("A")) },
      B: { kind: "alias", type: list(ref("B")) },
    },
  );
  expect(merged["Pet"]).toEqual(object({ type: ref("PetType"), x: list(ANYTHING) }));
});
