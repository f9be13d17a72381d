import { describe, expect, it } from "vitest";
import { load, typeErrors, inFolders } from "../../support/compile.ts";
import { order, ORDER } from "./path-model.ts";
import {
  builder,
  emit,
  EVERY_ACCESSOR,
  inferModel,
  literal,
  modelOf,
  NUMBER,
  object,
  ref,
  STRING,
} from "./support.ts";

const build = builder();
const lineCount = (files) => files[0].text.trimEnd().split("\n").length;

it("writes one field in 400 lines, and its parser alone in 200", () => {
  const model = inferModel({ Root: [{ id: 1 }] });
  expect(lineCount(emit(model))).toBeLessThanOrEqual(400);
  expect(lineCount(emit(model, { only: ["mustParseRoot"] }))).toBeLessThanOrEqual(200);
});

describe("only", () => {
  it("exports what is named, with its types and its error", () => {
    const consumer = `
      import { mustParseOrder, type Address, type Order } from "./index.js";
      export const city = (text: string): Address | null => (mustParseOrder(text) satisfies Order).customer.address;`;
    const code = build(order, { only: ["mustParseOrder"] }, consumer);
    expect(Object.keys(code).sort()).toEqual(["DecodeError", "mustParseOrder"]);
    expect(code.mustParseOrder(JSON.stringify(ORDER)).placed_at).toBeInstanceOf(Date);
    expect(() => code.mustParseOrder("{}")).toThrow(code.DecodeError);
  });

  it("takes * for any text, and nothing else for a pattern", () => {
    expect(Object.keys(build(order, { only: ["is*r", "isC*d"] })).sort()).toEqual([
      "isCard",
      "isCustomer",
      "isOrder",
      "isTransfer",
    ]);
    expect(() => emit(order, { only: ["isOrde."] })).toThrow("no export matches");
  });

  it("names a pattern that matches nothing, and the nearest export", () => {
    expect(() => emit(order, { only: ["isOrder", "mustParseOrdr"] })).toThrow(
      /"mustParseOrdr".*mustParseOrder/,
    );
  });

  it("names the option that writes an accessor", () => {
    expect(() => emit(order, { only: ["getFromOrder*"] })).toThrow("--accessor-style paths");
    expect(() => emit(order, { only: ["getOrderLines"], accessorStyle: "paths" })).toThrow(
      "--accessor-style and --accessors",
    );
  });

  it("picks from the toolkit and across the modules of a folder", () => {
    const code = build(order, {
      only: ["getString", "decodeLine"],
      dynamic: true,
      layout: "folder",
    });
    expect([code.getString({ a: "x" }, "a").value, code.decodeLine({ sku: "" }).ok]).toEqual([
      "x",
      true,
    ]);
    expect(code).not.toHaveProperty("getNumber");
  });

  it("compiles and loads any one export alone", () => {
    const options = {
      accessorStyle: "both",
      accessors: EVERY_ACCESSOR,
      standardJsonSchema: true,
    } as const;
    const names = Object.keys(load(emit(order, options))).filter((name) =>
      /Order(?:OrDefault|Ptr|Schema|Payment|Settings)?$|Payment$/.test(name),
    );
    const outputs = Object.fromEntries(
      names.map((name) => [name, emit(order, { ...options, only: [name] })]),
    );
    expect(names.length).toBeGreaterThan(20);
    expect(typeErrors(inFolders(outputs))).toEqual([]);
    for (const name of names) expect(load(outputs[name])).toHaveProperty(name);
  });
});

describe("a base", () => {
  const shared = { id: NUMBER, actor: ref("User"), "note?": STRING, owner: ref("User") };
  const events = modelOf({
    Event: {
      kind: "union",
      by: "tag",
      key: "type",
      variants: [
        { name: "Opened", tags: ["opened"] },
        { name: "Closed", tags: ["closed"] },
      ],
    },
    Opened: object({ type: literal("opened"), ...shared }),
    Closed: object({ type: literal("closed"), reason: STRING, ...shared }),
    User: object({ name: STRING }),
  });
  const consumer = `
    import type { Closed, Event, EventBase } from "./index.js";
    export const base = (event: Event): EventBase => event;
    export const closed = (base: EventBase): Closed => ({ ...base, type: "closed", reason: "" });
    // @ts-expect-error
    export const reason = (base: EventBase) => base.reason;`;
  const code = build(events, {}, consumer);
  const closed = { type: "closed", reason: "", id: 1, actor: { name: "a" }, owner: { name: "b" } };

  it("has the shared fields once", () => {
    expect(emit(events)[0].text.match(/^ {2}actor: User;$/gm)).toHaveLength(1);
  });

  it("is checked, reported and encoded as part of each variant", () => {
    expect([code.isEvent(closed), code.isClosed(closed), code.isOpened(closed)]).toEqual([
      true,
      true,
      false,
    ]);
    const faulty = { ...closed, reason: 1, owner: {} };
    expect(code.decodeEvent(faulty).error.issues.map(({ path }) => path)).toEqual([
      ["reason"],
      ["owner", "name"],
    ]);
    expect(code.isEvent({ ...closed, type: "opened", note: 1 })).toBe(false);
    expect(code.encodeEvent({ ...closed, note: "" }, { omitEmpty: true })).not.toHaveProperty(
      "note",
    );
  });
});
