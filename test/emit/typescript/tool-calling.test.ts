import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { order, ORDER } from "./path-model.ts";
import { builder, withField } from "./support.ts";

const build = builder();
const { OrderSchema } = build(order, { standardJsonSchema: true });
const FAULTY = [
  { ...ORDER, lines: [{ sku: 1 }] },
  { ...ORDER, position: [1, 2] },
  { ...ORDER, payment: { type: "card", amount: 1 } },
  { ...ORDER, thread: { text: "a", replies: [{}] } },
];

describe("the JSON Schema", () => {
  const { jsonSchema } = OrderSchema["~standard"];

  it.each([
    ["draft-2020-12", Ajv2020],
    ["draft-07", Ajv],
  ])("in %s takes what the decoder takes", (target, Validator) => {
    const validate = new Validator({ strict: false, logger: false }).compile(
      jsonSchema.input({ target }),
    );
    expect([ORDER, ...FAULTY].map((value) => validate(value))).toEqual([
      true,
      ...FAULTY.map(() => false),
    ]);
  });

  it("has none of the keywords that OpenAPI 3.0 lacks", () => {
    const text = JSON.stringify(jsonSchema.input({ target: "openapi-3.0" }));
    expect(text).toContain('"nullable":true');
    expect(text).not.toMatch(/"const"|"prefixItems"|"\$schema"|"type":\[|"type":"null"/);
  });

  it("is a new object each time, and names a target that it does not know", () => {
    jsonSchema.input({ target: "draft-07" }).properties.lines.type = "changed";
    expect(jsonSchema.input({ target: "draft-07" }).properties.lines.type).toBe("array");
    expect(() => jsonSchema.input({ target: "draft-04" })).toThrow("draft-04 is not one of");
  });

  it("describes the decoded value where that is JSON, and says so where it is not", () => {
    const { RootSchema } = build(withField({ kind: "number-string" }), {
      standardJsonSchema: true,
    });
    const { input, output } = RootSchema["~standard"].jsonSchema;
    const target = "draft-2020-12";
    expect([input, output].map((side) => side({ target }).properties.x.type)).toEqual([
      "string",
      "number",
    ]);
    expect(() => jsonSchema.output({ target })).toThrow("cannot describe a Date");
  });
});

it("serves the AI SDK as the input of a tool", async () => {
  const calls = [ORDER, FAULTY[0]].map((input, index) => ({
    type: "tool-call",
    toolCallId: String(index),
    toolName: "place",
    input: JSON.stringify(input),
  }));
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: calls,
      finishReason: { unified: "tool-calls" },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    } as never,
  });
  const place = tool({
    inputSchema: OrderSchema,
    execute: ({ placed_at }) => placed_at.getUTCFullYear(),
  });
  const { toolResults } = await generateText({ model, tools: { place }, prompt: "Place it." });
  expect(toolResults.map(({ output }) => output)).toEqual([2031]);
  expect(model.doGenerateCalls[0].tools).toMatchObject([
    { inputSchema: { type: "object", properties: { lines: { type: "array" } } } },
  ]);
});

it("serves the MCP SDK as the input of a tool", async () => {
  const server = new McpServer({ name: "shop", version: "1" });
  server.registerTool("place", { inputSchema: OrderSchema }, ({ placed_at }) => ({
    content: [{ type: "text", text: String(placed_at.getUTCFullYear()) }],
  }));
  const client = new Client({ name: "buyer", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);

  const { tools } = await client.listTools();
  expect(tools[0].inputSchema.required).toContain("customer");
  expect((await client.callTool({ name: "place", arguments: ORDER })).content).toEqual([
    { type: "text", text: "2031" },
  ]);
  expect(await client.callTool({ name: "place", arguments: FAULTY[0] })).toMatchObject({
    isError: true,
  });
  await client.close();
});
