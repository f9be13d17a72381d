import { describe, expect, test } from "vitest";
import { times, typesOf } from "../support/infer.ts";

describe("recursion", () => {
  test.each([
    ["a list", { v: 1, next: { v: 2, next: null } }, { Root: "{ v: number; next: Root | null }" }],
    [
      "a tree below another type",
      { title: "", posts: [{ text: "", replies: [{ text: "", replies: [] }] }] },
      { Root: "{ title: string; posts: Post[] }", Post: "{ text: string; replies: Post[] }" },
    ],
    [
      "two types that hold each other",
      {
        name: "",
        entries: [{ path: "", folder: { name: "", entries: [{ path: "", folder: null }] } }],
      },
      {
        Root: "{ name: string; entries: Entry[] }",
        Entry: "{ path: string; folder: Root | null }",
      },
    ],
    ["lists in lists", [1, [2, [3]]], { Root: "RootItem[]", RootItem: "number | RootItem[]" }],
    [
      "a map of maps",
      { "a/": { "b/": { "c.txt": "" }, "d.txt": "" }, "e.txt": "" },
      { Root: 'Record<string, Root | "">' },
    ],
  ])("%s", (_, sample, types) => expect(typesOf([sample])).toEqual(types));

  test("a syntax tree is one union, though no place shows two variants", () => {
    const number = { type: "Num", value: 1 };
    const product = { type: "Mul", left: number, right: { type: "Var", name: "x" } };
    expect(typesOf([{ type: "Add", left: number, right: product }])).toMatchObject({
      Root: "Add | Mul | Num | Var",
      Mul: '{ type: "Mul"; left: Root; right: Root }',
    });
  });

  test("a tree whose keys are its tags is one union", () => {
    const leaf = { eq: { field: "a" } };
    expect(typesOf([{ and: [leaf, { or: [leaf, { and: [leaf] }] }] }])).toMatchObject({
      Root: "AndRoot | EqRoot | OrRoot",
      OrRoot: "{ or: Root[] }",
    });
  });

  test("a tree keyed by names, with a fixed key on every level", () => {
    const meta = (size) => ({ meta: { size } });
    const names = ["alpha", "beta", "gamma", "delta", "kappa", "sigma"];
    const samples = names.map((name, at) => ({
      ...meta(at),
      [name]: { ...meta(1), [`${name}_x`]: meta(2) },
    }));
    expect(typesOf(samples)).toEqual({
      Root: "{ meta: Meta; [key]: Root }",
      Meta: "{ size: number }",
    });
  });

  test.each([
    [
      "places",
      { name: "", states: [{ name: "", cities: [{ name: "", wards: [{ name: "" }] }] }] },
      4,
    ],
    [
      "lists within lists",
      { edges: [{ node: { name: "", issues: { edges: [{ node: { title: "" } }] } } }] },
      6,
    ],
    ["wrappers", { data: { data: { id: 1 } } }, 3],
    ["a catalogue", { id: 1, items: [{ id: 2, items: [{ sku: "", price: 1 }] }] }, 3],
    [
      "tagged levels",
      { type: "Set", features: [{ type: "Feature", shape: { type: "Dot", x: 1 } }] },
      3,
    ],
  ])("the levels of %s stay apart", (_, sample, levels) => {
    expect(Object.keys(typesOf([sample]))).toHaveLength(levels);
  });
});

describe("sharing", () => {
  const user = (id) => ({ id, login: "", avatar_url: "", site_admin: false, followers: 1 });

  test("one type serves many keys and many roots", () => {
    const types = typesOf({
      Push: [{ ref: "", sender: user(1) }],
      Star: [{ at: 1, user: user(2), repo: { name: "", owner: user(3) } }],
    });
    expect(types).toMatchObject({
      Push: "{ ref: string; sender: User }",
      Star: "{ at: number; user: User; repo: Repo }",
      Repo: "{ name: string; owner: User }",
    });
  });

  test("a root is the type of the fields that hold it", () => {
    expect(typesOf({ User: [user(1)], Post: [{ author: user(2) }] }).Post).toBe("{ author: User }");
  });

  test("two roots stay two types, however alike", () => {
    expect(Object.keys(typesOf({ A: [user(1)], B: [user(2)] }))).toEqual(["A", "B"]);
  });

  test("keys that end in one noun share a type of that name", () => {
    const address = { street: "", city: "" };
    expect(typesOf([{ billing_address: address, shipping_address: address }]).Root).toBe(
      "{ billing_address: Address; shipping_address: Address }",
    );
  });

  test("the like fields of a record share a type named after it", () => {
    const link = { href: "" };
    expect(typesOf([{ links: { self: link, html: link, diff: link } }]).Links).toBe(
      "{ self: Link; html: Link; diff: Link }",
    );
  });

  test.each([
    ["commonplace keys", { id: 1, name: "", description: "", created_at: "" }, "team", "category"],
    ["a small shape", { value: 1, unit: "" }, "wind", "price"],
  ])("%s in common are no reason to share", (_, shape, a, b) => {
    expect(Object.keys(typesOf([{ [a]: shape, [b]: shape }]))).toHaveLength(3);
  });

  test("one key over different children is two types", () => {
    const types = typesOf([
      { a: { item: { id: 1, body: { x: 1, y: 1 } } }, b: { item: { id: 1, body: { text: "" } } } },
    ]);
    expect(types).toMatchObject({
      AItem: "{ id: number; body: ABody }",
      BItem: "{ id: number; body: BBody }",
    });
  });

  test("a full entity keeps its required keys beside a short form of it", () => {
    const samples = times(12, (id) => ({
      repo: { id, name: "", size: 1, forks: 1, stars: 1 },
      head: { repo: { id, name: "" } },
    }));
    expect(typesOf(samples)).toMatchObject({
      RootRepo: "{ id: number; name: string; size: number; forks: number; stars: number }",
      HeadRepo: "{ id: number; name: string }",
    });
  });

  test("a union is the same union where one of its variants turns up alone", () => {
    const cat = { type: "Cat", indoor: true };
    expect(typesOf([{ pets: [cat, { type: "Dog", tricks: 1 }], favourite: cat }]).Root).toBe(
      "{ pets: Pet[]; favourite: Pet }",
    );
  });
});

describe("a record of changes", () => {
  const change = (previous, current) => ({ previous, current });

  test("shares a type only among the changes of one kind of value", () => {
    const changes = { seats: change(1, 2), floor: change(3, 4), open: change(true, false) };
    const types = Object.values(typesOf([{ changes }]));
    expect(types.filter((type) => type.includes("previous")).toSorted()).toEqual([
      "{ previous: boolean; current: boolean }",
      "{ previous: number; current: number }",
    ]);
  });

  test.each([
    ["labels", { previous: ["a"], current: ["b"] }, "{ previous: string[]; current: string[] }"],
    ["headers", { old_value: "a", new_value: "b" }, "{ old_value: string; new_value: string }"],
  ])("is no map under %s", (key, value, type) => {
    expect(Object.values(typesOf([{ [key]: value }]))).toContain(type);
  });
});

test("other like fields share a type although a kind differs", () => {
  const stock = { north: { since: "May" }, south: { since: "June" }, west: { since: false } };
  expect(Object.values(typesOf([{ stock }]))).toContain("{ since: string | false }");
});
