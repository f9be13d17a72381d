import { expect, test } from "vitest";
import { generate, type GenerateOptions, ShapewrightError } from "../../src/index.ts";
import { compileAndLoad } from "../support/compile.ts";

const types = { Order: [{ id: 1, note: null, at: "2031-05-02T14:07:31Z" }] };

test("values become one module that decodes them, and warnings", async () => {
  const { files, warnings } = await generate({ types, dates: "date" });
  const { mustDecodeOrder } = compileAndLoad(files);
  expect(mustDecodeOrder(types.Order[0]).at).toEqual(new Date("2031-05-02T14:07:31Z"));
  expect(warnings).toEqual([expect.stringContaining("note")]);
});

test.each<[Partial<GenerateOptions>, string[]]>([
  [{}, ["index.ts"]],
  [{ out: "src/order.ts" }, ["src/order.ts"]],
  [{ out: "order.js" }, ["order.d.ts", "order.js"]],
  [{ out: "gen", typesOnly: true }, ["gen/index.ts", "gen/types.ts"]],
  [{ out: "order.go", lang: "go", langOptions: { package: "api" } }, ["order.go"]],
])("%j gives %j", async (options, paths) => {
  const { files } = await generate({ types, ...options });
  expect(files.map(({ path }) => path).sort()).toEqual(paths);
});

test.each<[unknown, string]>([
  [undefined, "generate(): missing; expected object"],
  [{ types: {} }, "at least one type"],
  [{ types: { Order: [] } }, "types.Order: expected at least one sample"],
  [{ types: { Order: { id: 1 } } }, "types.Order: expected array, got object"],
  [{ types, typeOnly: true }, 'Did you mean "typesOnly"?'],
  [{ types, hints: { "$.absent": "map" } }, "$.absent"],
  [{ types, langOptions: { package: "api" } }, "is for other languages"],
])("%j is refused", async (options, message) => {
  const attempt = generate(options as GenerateOptions);
  await expect(attempt).rejects.toThrow(ShapewrightError);
  await expect(attempt).rejects.toThrow(message);
});
