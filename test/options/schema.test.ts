import { expect, test } from "vitest";
import { ShapewrightError } from "../../src/errors.ts";
import { DEFAULT_OPTIONS } from "../../src/options/options.ts";
import { checkOptions } from "../../src/options/schema.ts";

const withTarget = (more: object) => ({ targets: [{ out: "gen", samples: "s", ...more }] });

test.each([
  [{ target: [] }, 'config: unknown key "target". Did you mean "targets"?'],
  [{ ...withTarget({}), dates: "date" }, 'unknown key "dates". It belongs in one of "targets".'],
  [{ targets: [] }, "config: targets: expected at least one target"],
  [[], "config: expected object, got array"],
  [{ targets: [{ samples: "s" }] }, "targets[0].out: missing; expected string"],
  [withTarget({ output: "x" }), 'targets[0]: unknown key "output". Did you mean "out"?'],
  [withTarget({ "camel-case": true }), 'Did you mean "camelCase"?'],
  [withTarget({ hint: {} }), 'Did you mean "hints"?'],
  [withTarget({ zebra: 1 }), /unknown key "zebra"\.$/],
  [withTarget({ force: true }), 'unknown key "force". It belongs on the command line.'],
  [
    withTarget({ dates: "dat" }),
    'dates: expected one of string, date, got "dat". Did you mean "date"?',
  ],
  [withTarget({ readonly: "yes" }), "targets[0].readonly: expected boolean, got string"],
  [withTarget({ types: { Order: 1 } }), "types.Order: expected a path or a list of paths"],
  [withTarget({ hints: { "$.a": 1 } }), 'hints["$.a"]: expected a string or a list of strings'],
  [withTarget({ accessors: ["gett"] }), "targets[0].accessors"],
  [withTarget({ timeout: 0 }), "targets[0].timeout"],
])("%j is refused", (config, message) => {
  const check = () => checkOptions("config", config, "config");
  expect(check).toThrow(ShapewrightError);
  expect(check).toThrow(message);
});

test("every default is a valid value", () => {
  expect(() => checkOptions("config", withTarget(DEFAULT_OPTIONS), "config")).not.toThrow();
});

test("a message never repeats a header's value", () => {
  const config = withTarget({ header: { Authorization: "Bearer hush" } });
  expect(() => checkOptions("config", config, "config")).toThrow(/^(?!.*hush).*header: expected/);
});
