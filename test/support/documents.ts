import fc from "fast-check";

export const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);
export const SEEDED = { seed: 20_310_309, numRuns: RUNS };

/** Few keys and few strings, so that unions, recursion, sharing and name clashes all happen. */
const { document } = fc.letrec((tie) => ({
  document: fc.dictionary(
    fc.constantFrom(
      "type",
      "kind",
      "items",
      "item",
      "data",
      "user",
      "owner",
      "labels",
      "1",
      "a/b",
      "a_b",
      "aB",
      "left",
    ),
    tie("value"),
    { maxKeys: 4, noNullPrototype: true },
  ),
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, 1, 2, "a", "b", "Cat", "Text", "2031-03-09"),
    fc.array(tie("value"), { maxLength: 3 }),
    tie("document"),
    fc
      .tuple(fc.constantFrom("a", "b", "Cat"), tie("document"))
      .map(([type, rest]) => ({ ...rest, type })),
  ),
}));
export const documents = fc.array(document, { minLength: 1, maxLength: 12, size: "max" });
