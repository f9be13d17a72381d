import { describe, expect, test, vi } from "vitest";
import * as dynamic from "../../templates/dynamic/index.ts";
import { MAX_ISSUES } from "../../templates/runtime/inspect.ts";
import { outcome } from "./outcome.ts";

const toolkit = dynamic as unknown as Record<string, (...args: unknown[]) => unknown>;
const getName = (value: unknown) => dynamic.getString(value, "name");
const NOON = new Date("2031-02-28T12:00:00Z");

/** The family, its arguments, a valid input, the value of that input, and a wrong input. */
const FAMILIES: [string, unknown[], unknown, unknown, unknown][] = [
  ["", [getName], { name: "Rex" }, "Rex", { name: 1 }],
  ["String", [], "", "", 1],
  ["StringRegex", [/^a+$/], "aa", "aa", 1],
  ["Number", [], 0, 0, true],
  ["Int", [], "12", 12, 1.5],
  ["Int8", [], -128, -128, 128],
  ["Int16", [], -32_768, -32_768, 32_768],
  ["Int32", [], -(2 ** 31), -(2 ** 31), 2 ** 31],
  ["Uint8", [], 255, 255, 256],
  ["Uint16", [], 65_535, 65_535, 65_536],
  ["Uint32", [], 2 ** 32 - 1, 2 ** 32 - 1, 2 ** 32],
  ["Boolean", [], false, false, "true"],
  ["Date", [], "2031-02-28T12:00:00Z", NOON, "room 5"],
  ["BigInt", [], "9007199254740993", 9007199254740993n, 1.5],
  ["StringArray", [], ["a"], ["a"], ["a", 1]],
  ["NumberArray", [], [1, "2"], [1, 2], [""]],
  ["BooleanArray", [], [], [], [0]],
  ["DateArray", [], [NOON.getTime()], [NOON], ["soon"]],
  ["ObjectArray", [], [{ a: 1 }], [{ a: 1 }], [[]]],
  ["ObjectArray", [getName], [{ name: "Rex" }], ["Rex"], [{ name: 1 }]],
  ["Array", [], [1, null], [1, null], {}],
  ["Array", [dynamic.asInt], [1], [1], [1.5]],
  ["Object", [], { a: 1 }, { a: 1 }, NOON],
  ["Object", [getName], { name: "Rex" }, "Rex", []],
  ["Map", [], { a: null }, new Map([["a", null]]), []],
  ["Map", [getName], { a: { name: "Rex" } }, new Map([["a", "Rex"]]), { a: 1 }],
];

describe.each(FAMILIES)("get%s %o", (family, args, input, value, wrong) => {
  const data = { at: { valid: input, nil: null, wrong } };

  /** What a form gives for a value that is valid, absent, null and wrong, and in a non-object. */
  const row = (name: string, ...last: unknown[]) =>
    ["at.valid", "at.absent", "at.nil", "at.wrong", "at.nil.inner"].map((path) => {
      try {
        const given = toolkit[name](data, path, ...args, ...last);
        if (/^must|Default$/.test(name)) return given;
        const result = given as dynamic.Result<unknown>;
        return result.ok ? result.value : result.error.code;
      } catch (error) {
        return error instanceof dynamic.DecodeError ? `throws ${error.code}` : error;
      }
    });

  test("follows the table of the six forms", () => {
    const [missing, invalid] = ["missing_field", "invalid_type"];
    const [noField, noType] = [`throws ${missing}`, `throws ${invalid}`];
    expect(row(`get${family}`)).toEqual([value, missing, invalid, invalid, invalid]);
    expect(row(`mustGet${family}`)).toEqual([value, noField, noType, noType, noType]);
    expect(row(`get${family}OrDefault`, "d")).toEqual([value, "d", "d", "d", "d"]);
    expect(row(`get${family}Ptr`)).toEqual([value, undefined, null, invalid, invalid]);
    expect(row(`mustGet${family}Ptr`)).toEqual([value, undefined, null, noType, noType]);
    expect(row(`get${family}PtrOrDefault`, "d")).toEqual([value, "d", null, "d", "d"]);
  });

  test("calls a lazy default only when it is needed", () => {
    const lazy = vi.fn(() => "d");
    expect(row(`get${family}OrDefault`, lazy)).toEqual([value, "d", "d", "d", "d"]);
    expect(row(`get${family}PtrOrDefault`, lazy)).toEqual([value, "d", null, "d", "d"]);
    expect(lazy).toHaveBeenCalledTimes(7);
  });

  test("puts a message in front of the error's own", () => {
    for (const name of [`mustGet${family}`, `mustGet${family}Ptr`]) {
      const read = () => toolkit[name](data, "at.wrong", ...args, "Bad config");
      expect(read).toThrow(/^Bad config: \$\.at\.wrong.*: expected /);
    }
  });
});

test("the table above has every family", () => {
  const exported = Object.keys(dynamic).flatMap((name) => /^mustGet(.*)Ptr$/.exec(name)?.[1] ?? []);
  expect(new Set(exported)).toEqual(new Set(FAMILIES.map(([family]) => family)));
});

describe("what a getter accepts", () => {
  const read = (name: string, input: unknown) => toolkit[`get${name}OrDefault`](input, "", "no");

  test.each([
    ["Number", "-1.5e3", -1500],
    ["Number", "+.5", 0.5],
    ["Number", "007", 7],
    ["Number", 12n, 12],
    ["Int", "12.0", 12],
    ["Int", 2 ** 53 - 1, 2 ** 53 - 1],
    ["Int8", 127, 127],
    ["Uint8", "0", 0],
    ["BigInt", -5, -5n],
    ["BigInt", 2n ** 70n, 2n ** 70n],
    ["Date", "2031-02-28T13:00:00+01:00", NOON],
    ["Date", "2031-02-28", new Date("2031-02-28T00:00:00Z")],
    ["Date", 0, new Date(0)],
    ["Date", NOON, NOON],
  ])("%s takes %o", (name, input, expected) => {
    expect(read(name, input)).toEqual(expected);
  });

  test.each<[string, unknown[]]>([
    ["Number", ["", " ", " 1", "12px", "0x1f", "NaN", "Infinity", "1e999", NaN, Infinity, [1]]],
    ["Number", ["9007199254740993", 2n ** 53n + 1n]],
    ["Int", [0.5, "0.5", "1.0000000000000000001", "1e-400", 2 ** 53, true]],
    ["Int8", [-129]],
    ["Int16", [-32_769]],
    ["Int32", [-(2 ** 31) - 1]],
    ["Uint8", [-1]],
    ["Uint16", [-1]],
    ["Uint32", [-1, 0.5]],
    ["Boolean", [0, 1, "yes"]],
    ["BigInt", ["", "1.0", "0x10", " 1", 2 ** 53, NaN]],
    ["Date", ["2031-02-30", "2031-02-28T12:00:00", "1700000000000", 1.5, 1e17, new Date(NaN)]],
    ["Object", [new Map(), new dynamic.RawJson("{}")]],
  ])("%s refuses %o", (name, inputs) => {
    expect(inputs.map((input) => read(name, input))).toEqual(inputs.map(() => "no"));
  });

  test("a mismatch names the pattern and not the text, and a global pattern keeps no state", () => {
    const pattern = /^\d+$/g;
    const results = ["12", "12", "secret"].map((id) =>
      dynamic.getStringRegex({ id }, "id", pattern),
    );
    expect(results.map(outcome)).toEqual([
      "12",
      "12",
      String.raw`regex_mismatch $.id: expected string matching /^\d+$/g, got string`,
    ]);
  });
});

describe("collections", () => {
  test("report every fault with its full path", () => {
    const data = { pets: [{ name: 1 }, { name: "Rex" }, {}] };
    const result = dynamic.getObjectArray(data, "pets", getName);
    expect(result.ok || result.error.issues.map(({ code, path }) => [code, path])).toEqual([
      ["invalid_type", ["pets", 0, "name"]],
      ["missing_field", ["pets", 2, "name"]],
    ]);
  });

  test("stop at the cap", () => {
    const decoder = vi.fn(dynamic.asString);
    const result = dynamic.getArray(
      Array.from({ length: 10_000 }, () => 1),
      "",
      decoder,
    );
    expect(result.ok || result.error.issues.length).toBe(MAX_ISSUES);
    expect(decoder).toHaveBeenCalledTimes(MAX_ISSUES);
  });

  test("keep __proto__ as a key", () => {
    const data = JSON.parse('{"__proto__": "1"}');
    expect([...dynamic.mustGetMap(data, "", dynamic.asInt)]).toEqual([["__proto__", 1]]);
    const record = dynamic.mustGet(data, "", dynamic.asRecordOf(dynamic.asInt));
    expect(Object.entries(record)).toEqual([["__proto__", 1]]);
  });

  test("a field missing inside a present value is a fault for the Ptr forms too", () => {
    expect(outcome(dynamic.getPtr({ pet: {} }, "pet", getName))).toBe(
      "missing_field $.pet.name: expected string, got undefined",
    );
  });
});
