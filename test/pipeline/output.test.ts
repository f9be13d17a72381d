import { expect, test } from "vitest";
import { resolveOutput } from "../../src/pipeline/output.ts";

test.each([
  [undefined, {}, { layout: "file", folder: "." }],
  [undefined, { split: true }, { layout: "folder", folder: "." }],
  ["src/api.ts", {}, { layout: "file", folder: "src", fileName: "api.ts" }],
  ["api.mts", {}, { layout: "file", folder: ".", fileName: "api.mts" }],
  ["api.d.ts", { typesOnly: true }, { layout: "file", folder: ".", fileName: "api.d.ts" }],
  ["src/generated", {}, { layout: "folder", folder: "src/generated" }],
  ["api.v2", {}, { layout: "folder", folder: "api.v2" }],
  ["api.ts/", {}, { layout: "folder", folder: "api.ts/" }],
  ["api.go", { lang: "go" }, { layout: "file", folder: ".", fileName: "api.go" }],
  ["api", { lang: "java" }, { layout: "folder", folder: "api" }],
])("%s with %j", (out, options, destination) => {
  expect(resolveOutput(out, options).destination).toEqual(destination);
});

test("a folder that exists is a folder, whatever its name", () => {
  const { destination, options } = resolveOutput("chart.js", {}, true);
  expect([destination.layout, options.emit]).toEqual(["folder", "ts"]);
});

test("a .js file asks for JavaScript", () => {
  expect(resolveOutput("api.js", {}).options.emit).toBe("js");
});

test.each([
  ["api.py", {}, "--lang"],
  ["api.ts", { lang: "go" }, "cannot hold go"],
  ["api.cjs", {}, "ES module"],
  ["api.d.ts", {}, "--types-only"],
  ["api.js", { emit: "ts" }, "cannot hold TypeScript"],
  ["api.ts", { split: true }, "must be a folder"],
] as const)("%s with %j is refused", (out, options, message) => {
  expect(() => resolveOutput(out, options)).toThrow(message);
});
