import fc from "fast-check";
import { expect, it } from "vitest";
import { locateValues, type SourceSpan } from "../../templates/runtime/source.ts";

function expectSpans(text: string, span: SourceSpan | undefined, value: unknown) {
  const source = text.slice(span?.start, span?.end);
  expect(source).toBe(source.trim());
  expect(JSON.stringify(JSON.parse(source))).toBe(JSON.stringify(value));
  if (typeof value !== "object" || value === null) return;
  for (const [key, item] of Object.entries(value)) {
    expectSpans(text, span?.members?.get(Array.isArray(value) ? Number(key) : key), item);
  }
}

it("finds the text of every value that JSON.parse finds", () => {
  const stringUnit = fc.constantFrom("a", '"', "\\", "{", "]", ",", ":", " ", "\n", "é", "🙂");
  const property = fc.property(
    fc.jsonValue({ stringUnit, maxDepth: 4 }),
    fc.constantFrom("", " ", "\t\r"),
    (value, gap) => {
      const text = gap + JSON.stringify(value, null, gap) + gap;
      expectSpans(text, locateValues(text), JSON.parse(text));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
