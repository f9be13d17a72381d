import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, it } from "vitest";
import { commentText, jsonExpression, stringLiteral } from "../../../src/emit/typescript/text.ts";
import { json } from "./arbitraries.ts";

const text = fc.string({
  unit: fc.constantFrom("a", '"', "'", "\\", "\n", "\u2028", "\v", "\ud800", "\u{e0001}", "*", "/"),
});

it("writes any text as a one-line literal of that text", () => {
  const property = fc.property(text, (value) => {
    expect(stringLiteral(value)).toMatch(/^[ -~]+$/);
    expect(runInNewContext(`(${stringLiteral(value)})`)).toBe(value);
  });
  fc.assert(property, { seed: 1 });
});

it("writes any JSON as an expression for that JSON", () => {
  const property = fc.property(json, (value) => {
    expect(runInNewContext(`JSON.stringify(${jsonExpression(value)})`)).toBe(JSON.stringify(value));
  });
  fc.assert(property, { seed: 1 });
});

it("keeps text inside its comment", () => {
  expect(commentText("**/ @ts-ignore\n\u2028")).toBe("**\\/ \\u0040ts-ignore\\u000a\\u2028");
});
