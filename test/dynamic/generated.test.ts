import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import * as packaged from "../../templates/dynamic/index.ts";
import { compileAndLoad, load, typeErrors } from "../support/compile.ts";
import { createProject } from "../support/project.ts";
import { outcome } from "./outcome.ts";

const OPTIONS = {
  types: { Order: [{ total: 1, signed: { by: "a" } }] },
  hints: { "$.signed": "raw" },
};
const data = {
  orders: [
    { total: 2, signed: {} },
    { total: "3", signed: {} },
  ],
};

test("the packaged toolkit works with a generated module, which has a runtime of its own", async () => {
  const generated = load((await generate(OPTIONS)).files);
  expect(generated.DecodeError).not.toBe(packaged.DecodeError);

  expect(packaged.mustGet(data, "orders[0]", generated.getOrderTotal)).toBe(2);
  expect(outcome(packaged.getObjectArray(data, "orders", generated.decodeOrder))).toBe(
    "invalid_type $.orders[1].total: expected number, got string",
  );
  expect(() => packaged.mustGet({}, "", generated.decodeOrder)).toThrow(packaged.DecodeError);
  expect(packaged.isNotFound(generated.decodeOrder({}).error)).toBe(true);

  const order = generated.mustParseOrder('{"total": 1, "signed": { "by": "b" }}');
  const signer = packaged.asRawJsonOf((value) => packaged.getString(value, "by"));
  expect([packaged.kindOf(order, "signed"), packaged.mustGet(order, "signed", signer)]).toEqual([
    "raw",
    "b",
  ]);
});

test.each([
  ["a folder", "out"],
  ["one file", "out.ts"],
])("--dynamic writes the whole toolkit into %s, with one DecodeError", async (_, out) => {
  const { files } = await generate({ ...OPTIONS, out, dynamic: true });
  const generated = compileAndLoad(
    files.map(({ path, text }) => ({ path: path.replace("out/", ""), text })),
  );
  expect(Object.keys(packaged).filter((name) => !(name in generated))).toEqual([]);
  expect(generated.oneOrMany(1)).toEqual({ ok: true, value: [1] });
  const { error } = generated.getArray(data, "orders", generated.decodeOrder);
  expect(error).toBeInstanceOf(generated.DecodeError);
  expect(error.path).toEqual(["orders", 1, "total"]);
});

test("a type or an accessor may have the name of something in the toolkit", async () => {
  const types = { Path: [{ kind: { a: 1 }, leaf: { b: 1 } }], Int: [{ "8": 1, ptr: 1 }] };
  for (const out of ["out", "out.ts"]) {
    const { files } = await generate({ types, out, dynamic: true });
    expect(typeErrors(files)).toEqual([]);
  }
});

test("the command writes the toolkit without any sample", async () => {
  const project = createProject();
  const { stderr } = await project.shapewright(["--dynamic", "-o", "kit"]);
  expect(stderr).toBe("Wrote 3 files in kit: the dynamic toolkit.\n");
  const files = project.list("kit").map((path) => ({ path, text: project.read(`kit/${path}`) }));
  expect(compileAndLoad(files).mustGetInt({ a: ["7"] }, "a[0]")).toBe(7);
});
