import { describe, expect, it } from "vitest";
import type { Definition } from "../../../src/model/model.ts";
import {
  arrayOf,
  builder,
  DATE_TIME,
  literal,
  modelOf,
  NUMBER,
  object,
  outcome,
  ref,
  STRING,
} from "./support.ts";

const build = builder();

const byTag = (
  key: string,
  variants: Record<string, (string | number | boolean)[]>,
): Definition => ({
  kind: "union",
  by: "tag",
  key,
  variants: Object.entries(variants).map(([name, tags]) => ({ name, tags })),
});

const pets = modelOf({
  Pet: byTag("pet_type", { Cat: ["cat", "__proto__"], Dog: ["dog"] }),
  Cat: object({
    pet_type: literal("cat", "__proto__"),
    name: STRING,
    lives: NUMBER,
    home: ref("Flat"),
  }),
  Dog: object({
    pet_type: literal("dog"),
    name: STRING,
    "tricks?": arrayOf(STRING),
    home: ref("House"),
  }),
  Flat: object({ city: STRING }),
  House: object({ city: STRING, yard_size: NUMBER }),
});
const cat = { pet_type: "cat", name: "Miso", lives: 9, home: { city: "Oslo" } };
const dog = { pet_type: "dog", name: "Rex", home: { city: "Oslo", yard_size: 1 } };

const changes = modelOf({
  Change: byTag("table", { BookChange: ["books"], Loan: ["loans"] }),
  BookChange: byTag("op", { Insert: [1], Update: [2] }),
  Insert: object({ table: literal("books"), op: literal(1) }),
  Update: object({ table: literal("books"), op: literal(2), before: STRING }),
  Loan: object({ table: literal("loans"), op: literal(1), due: STRING }),
});

const queries = modelOf({
  Query: {
    kind: "union",
    by: "key",
    variants: [
      { name: "FindBook", key: "find_book" },
      { name: "FindShelf", key: "find_shelf" },
    ],
  },
  FindBook: object({ find_book: STRING }),
  FindShelf: object({ find_shelf: NUMBER }),
});

describe("a union by tag", () => {
  const consumer = `
    import { matchPet, type Pet, type PetByTag } from "./index.js";
    export const lives = (pet: Pet): number => (pet.pet_type === "dog" ? 1 : pet.lives);
    export const tricks = (dog: PetByTag["dog"]) => dog.tricks;
    export const count = (pet: Pet): number =>
      matchPet(pet, { cat: (cat) => cat.lives, ["__proto__"]: () => 0, dog: (dog) => dog.home.yard_size });
    // @ts-expect-error
    export const partial = (pet: Pet) => matchPet(pet, { cat: () => 1 });`;
  const code = build(pets, {}, consumer);

  it.each([
    [cat, "ok"],
    [{ ...cat, pet_type: "__proto__" }, "ok"],
    [{ ...cat, pet_type: "dog" }, "missing_field $.home.yard_size: expected number, got undefined"],
    [
      { ...cat, pet_type: "toString" },
      'unknown_variant $.pet_type: expected "cat" | "__proto__" | "dog", got an unknown tag',
    ],
    [{ pet_type: 1 }, 'invalid_type $.pet_type: expected "cat" | "__proto__" | "dog", got number'],
    [{}, 'missing_field $.pet_type: expected "cat" | "__proto__" | "dog", got undefined'],
  ])("%j: %s", (value, expected) => {
    expect(outcome(code.decodePet(value))).toBe(expected);
  });

  it("matches by tag value", () => {
    expect(code.matchPet(cat, { cat: ({ lives }) => lives, dog: () => 1 })).toBe(9);
  });

  it("has accessors for the fields that all its variants have", () => {
    expect(code.mustGetPetName({ pet_type: "bird", name: "Tweety" })).toBe("Tweety");
    expect(code.mustGetPetHome({ home: dog.home })).toBe(dog.home);
    expect(code.getPetLives).toBeUndefined();
  });

  it("reads such a field as the object's own variant has it", () => {
    expect(build(pets, { unknownKeys: "strip" }).mustGetPetHome(dog)).toEqual(dog.home);
  });

  it("tells tags apart that differ only in kind", () => {
    const { decodeRoot, matchRoot } = build(
      modelOf({
        Root: byTag("ok", { Yes: [true], Text: ["true"], Code: [-1.5] }),
        Yes: object({ ok: literal(true) }),
        Text: object({ ok: literal("true"), text: STRING }),
        Code: object({ ok: literal(-1.5) }),
      }),
    );
    expect([true, "true", -1.5, false].map((ok) => decodeRoot({ ok }).error?.code)).toEqual([
      undefined,
      "missing_field",
      undefined,
      "unknown_variant",
    ]);
    const handlers = { true: () => "boolean", '"true"': () => "string", "-1.5": () => "number" };
    expect([true, "true", -1.5].map((ok) => matchRoot({ ok }, handlers))).toEqual([
      "boolean",
      "string",
      "number",
    ]);
  });

  it("can hold another", () => {
    const { decodeChange } = build(changes);
    expect(decodeChange({ table: "books", op: 2 }).error.path).toEqual(["before"]);
    expect(outcome(decodeChange({ table: "books", op: 3 }))).toBe(
      "unknown_variant $.op: expected 1 | 2, got an unknown tag",
    );
  });
});

describe("a union by key", () => {
  const consumer = `
    import type { Query } from "./index.js";
    export const shelf = (query: Query): number => ("findBook" in query ? 0 : query.findShelf);`;
  const converting = build(queries, { camelCase: true }, consumer);
  const ONE =
    'unknown_variant $: expected exactly one of the keys "find_book" | "find_shelf", got object';

  it.each([
    [{ find_shelf: 1 }, "ok"],
    [{ find_book: 1 }, "invalid_type $.find_book: expected string, got number"],
    [{}, ONE],
    [{ find_book: "a", find_shelf: 1 }, ONE],
  ])("%j: %s", (value, expected) => {
    expect(outcome(plain.decodeQuery(value))).toBe(expected);
    expect(outcome(converting.decodeQuery(value))).toBe(expected);
  });
  const plain = build(queries);

  it("matches and encodes by the key", () => {
    expect(
      converting.matchQuery({ findShelf: 2 }, { findShelf: ({ findShelf }) => findShelf }),
    ).toBe(2);
    expect(converting.encodeQuery({ findShelf: 2 })).toEqual({ find_shelf: 2 });
  });
});

describe("a union by kind", () => {
  const model = (text = STRING) =>
    modelOf({
      Reply: {
        kind: "union",
        by: "kind",
        key: "state",
        variants: [
          { name: "Many", kinds: ["array"] },
          { name: "One", kinds: ["string"] },
        ],
      },
      Many: object({ "next?": ref("Reply"), state: arrayOf(STRING) }),
      One: object({ "next?": ref("Reply"), state: text, code: NUMBER }),
    });
  const consumer = `
    import { isOne, matchReply, type Reply } from "./index.js";
    export const code = (reply: Reply): number => (isOne(reply) ? reply.code : reply.state.length);
    export const same = (reply: Reply) => matchReply(reply, { string: (one) => one.code, array: () => 0 });`;
  const code = build(model(), {}, consumer);

  it("selects by the kind of one field", () => {
    expect(code.decodeReply({ state: "a" }).error.path).toEqual(["code"]);
    expect(outcome(code.decodeReply({ state: 1 }))).toBe(
      "invalid_type $.state: expected array | string, got number",
    );
    expect(code.matchReply({ state: [] }, { array: () => "many" })).toBe("many");
  });

  it("reads each level a few times at most, however deep the fault lies", () => {
    let reads = 0;
    let reply: unknown = { state: 1 };
    for (let level = 0; level < 200; level++) {
      const next = reply;
      reply = {
        state: "a",
        code: 1,
        get next() {
          reads++;
          return next;
        },
      };
    }
    expect(code.decodeReply(reply).error.path).toHaveLength(201);
    expect(reads).toBeLessThan(200 * 30);
  });

  it("selects by the decoded kind once the field is converted", () => {
    const dated = build(model(DATE_TIME));
    const json = { state: "2031-02-28T12:00:00Z", code: 1, next: { state: [] } };
    expect(dated.isReply(dated.mustDecodeReply(json))).toBe(true);
    expect(dated.encodeReply(dated.mustDecodeReply(json))).toEqual(json);
  });
});

describe("unknown variants that are kept", () => {
  const options = { unknownVariants: "keep", camelCase: true } as const;

  it("decode to a variant that holds the original, and encode as they came", () => {
    const consumer = `
      import { matchPet, type Pet } from "./index.js";
      export const lives = (pet: Pet): number => (pet.petType === "cat" ? pet.lives : 0);
      // @ts-expect-error
      export const partial = (pet: Pet) => matchPet(pet, { cat: () => 1, ["__proto__"]: () => 1, dog: () => 1 });`;
    const code = build(pets, options, consumer);
    const bird = { pet_type: "bird", wing_span: "" };
    const value = code.mustDecodePet(bird);
    expect(value).toEqual({ petType: "$unknown", original: bird });
    expect(code.isPet(value)).toBe(true);
    expect(code.matchPet(value, { $unknown: ({ original }) => original })).toBe(bird);
    expect(code.encodePet(value, { omitEmpty: true })).toBe(bird);
    expect(
      [{}, { pet_type: null }, { pet_type: "cat" }].map((json) => code.decodePet(json).error.code),
    ).toEqual(["missing_field", "invalid_type", "missing_field"]);
  });

  it("keep the tag of the union around them", () => {
    const consumer = `
      import type { Change } from "./index.js";
      export const before = (change: Change): string => (change.table === "books" && change.op === 2 ? change.before : "");`;
    const code = build(changes, options, consumer);
    const json = { table: "books", op: 3 };
    expect(code.mustDecodeChange(json)).toEqual({ table: "books", op: "$unknown", original: json });
    expect(code.encodeChange(code.mustDecodeChange(json))).toEqual(json);
  });

  it("cover a key that is the tag, but not the lack of one", () => {
    const code = build(queries, options);
    expect(code.mustDecodeQuery({ find_author: 1 })).toEqual({ $unknown: { find_author: 1 } });
    expect(code.encodeQuery({ $unknown: { find_author: 1 } })).toEqual({ find_author: 1 });
    expect(code.decodeQuery({}).error.code).toBe("unknown_variant");
  });
});
