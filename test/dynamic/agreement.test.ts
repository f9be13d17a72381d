import fc from "fast-check";
import { expect, test } from "vitest";
import * as dynamic from "../../templates/dynamic/index.ts";
import { arrayOf, mapOf } from "../../templates/runtime/collections.ts";
import { decodeWith } from "../../templates/runtime/decode.ts";
import { withoutRepeats } from "../../templates/runtime/lenient.ts";
import * as shapes from "../../templates/runtime/scalars.ts";
import type { Shape } from "../../templates/runtime/shape.ts";

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, 1, "", "1"),
    fc.array(tie("json"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "a b", "__proto__"), tie("json"), { noNullPrototype: true }),
  ),
}));

const verdict = (result: dynamic.Result<unknown>) =>
  JSON.stringify(result.ok ? { value: result.value } : { issues: result.error.issues });

test.each<[string, dynamic.Decoder<unknown>, Shape]>([
  ["asString", dynamic.asString, shapes.STRING],
  ["asBoolean", dynamic.asBoolean, shapes.BOOLEAN],
  ["asArray", dynamic.asArray, shapes.ANY_ARRAY],
  ["asObject", dynamic.asObject, shapes.ANY_OBJECT],
  ["asArrayOf", dynamic.asArrayOf(dynamic.asString), arrayOf(shapes.STRING)],
  ["asRecordOf", dynamic.asRecordOf(dynamic.asBoolean), mapOf(shapes.BOOLEAN)],
  ["dropRepeats", dynamic.dropRepeats, withoutRepeats(shapes.ANY_ARRAY)],
])("on JSON, %s gives the value or the issues that its shape gives", (_, decoder, shape) => {
  const property = fc.property(json, (value) => {
    expect(verdict(decoder(value))).toBe(verdict(decodeWith(value, shape)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
