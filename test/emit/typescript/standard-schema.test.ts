import { readFileSync } from "node:fs";
import { sValidator } from "@hono/standard-validator";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { expect, it } from "vitest";
import { typeErrors } from "../../support/compile.ts";
import { builder, DATE_TIME, emit, withField } from "./support.ts";

const build = builder();

const { RootSchema } = build(withField(DATE_TIME));
const app = new Hono().post("/", sValidator("json", RootSchema), (context) => {
  const { x } = context.req.valid("json") as { x: Date };
  return context.json({ year: x.getUTCFullYear() });
});
const post = async (body: unknown) =>
  app.request("/", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

it("hands a route the decoded value", async () => {
  expect(await (await post({ x: "2031-02-28T12:00:00Z" })).json()).toEqual({ year: 2031 });
});

it("hands the validator the issues", async () => {
  const response = await post({ x: "room 5" });
  expect(response.status).toBe(400);
  expect(await response.json()).toMatchObject({
    error: [{ path: ["x"], message: "expected RFC 3339 date-time, got string" }],
  });
});

it("has the type that the specification gives", () => {
  const spec = new URL(
    "../../../node_modules/@standard-schema/spec/dist/index.d.ts",
    import.meta.url,
  );
  const text = `
    import { RootSchema, type Root } from "./index.js";
    import type { StandardSchemaV1 } from "./spec.js";
    export const schema: StandardSchemaV1<unknown, Root> = RootSchema;
    export const at = (root: StandardSchemaV1.InferOutput<typeof RootSchema>): Date => root.x;`;
  const files = [
    { path: "spec.d.ts", text: readFileSync(spec, "utf8") },
    { path: "consumer.ts", text },
  ];
  expect(typeErrors([...emit(withField(DATE_TIME)), ...files])).toEqual([]);
});

it("lets tRPC infer what a client sends, and what a procedure gets", async () => {
  const { procedure, router } = initTRPC.create();
  const caller = router({
    year: procedure.input(RootSchema).query(({ input }) => input.x.getUTCFullYear()),
  }).createCaller({});
  expect(await caller.year({ x: "2031-02-28T12:00:00Z" })).toBe(2031);

  const text = `
    import { initTRPC, type inferRouterInputs } from "@trpc/server";
    import { RootSchema } from "./index.js";
    const { procedure, router } = initTRPC.create();
    export const app = router({ year: procedure.input(RootSchema).query(({ input }) => input.x.getUTCFullYear()) });
    export const sent: inferRouterInputs<typeof app>["year"] = { x: "2031-02-28T12:00:00Z" };
    // @ts-expect-error
    export const decoded: inferRouterInputs<typeof app>["year"] = { x: new Date() };`;
  expect(typeErrors([...emit(withField(DATE_TIME)), { path: "consumer.ts", text }])).toEqual([]);
});
