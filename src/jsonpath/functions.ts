// The filter functions in which json-p3 departs from RFC 9535.
import { type FilterFunction, FunctionExpressionType, jsonpath } from "json-p3";
import { compileIRegexp } from "./i-regexp.ts";

const { LogicalType, ValueType } = FunctionExpressionType;

/** `match()` or `search()`. Both are false for anything but a string and a valid pattern. */
export function patternFunction(extent: "whole" | "part"): FilterFunction {
  const compiled = new Map<string, RegExp | undefined>();
  return {
    argTypes: [ValueType, ValueType],
    returnType: LogicalType,
    call(text, pattern) {
      if (typeof text !== "string" || typeof pattern !== "string") return false;
      // Patterns may come from the data, so only some are remembered.
      if (compiled.size > 100) compiled.clear();
      if (!compiled.has(pattern)) compiled.set(pattern, compileIRegexp(pattern, extent));
      return compiled.get(pattern)?.test(text) ?? false;
    },
  };
}

/** The length of a string is in characters, and not in UTF-16 units. */
export function lengthFunction(): FilterFunction {
  const ofContainer = new jsonpath.functions.Length();
  return {
    argTypes: [ValueType],
    returnType: ValueType,
    call: (value) =>
      typeof value === "string" ? Array.from(value).length : ofContainer.call(value),
  };
}
