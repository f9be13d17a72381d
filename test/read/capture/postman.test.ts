import { expect, test } from "vitest";
import { readFiles, refusal } from "../support.ts";

const request = (name: string, ...bodies: (string | null)[]) => ({
  name,
  request: { method: "GET", url: { raw: "{{base}}/orders?key=hunter2" }, header: null },
  response: bodies.map((body) => body && { body }),
});

const collection = (...item: unknown[]) =>
  JSON.stringify({ info: { _postman_id: "1", name: "Shop" }, item });

test.each(["shop.postman_collection.json", "export.json"])(
  "%s gives a type per request",
  async (name) => {
    const { byName } = await readFiles({
      [name]: collection(
        request("Get order", '{"id": 1}', "<html>", null, '{"id": 9007199254740993}'),
        null,
        { name: "Folder", item: [request("List orders", "[]"), request("Never sent")] },
      ),
    });
    expect(byName).toEqual({
      "Get order": [{ id: 1 }, { id: 9007199254740993n }],
      "List orders": [[]],
    });
  },
);

test("a collection is known whichever of its keys comes first", async () => {
  const info = { _postman_id: "1" };
  const item = [
    { ...request("Get order", "{}"), request: { header: [] }, pad: "x".repeat(20_000) },
  ];
  for (const keys of [
    { variable: [], info, item },
    { item, info },
  ])
    expect((await readFiles({ "a.json": JSON.stringify(keys) })).byName).toEqual({
      "Get order": [{}],
    });
  const plain = { item: [{ request: {}, response: [] }] };
  expect((await readFiles({ "a.json": JSON.stringify(plain) })).values).toEqual([plain]);
});

test("a collection without saved responses, or a broken one, is refused", async () => {
  const text = collection(request("Get order"));
  expect(await refusal(readFiles({ "a.json": text }))).toContain(
    "no request has a saved JSON response",
  );
  expect(await refusal(readFiles({ "a.json": text.slice(0, -3) }))).toMatch(
    /^a\.json:1:\d+: .*cut short/,
  );
});

test("namesakes take their folders, errors a type of their own, and the rest is counted", async () => {
  const list = (...response: unknown[]) => ({ name: "List", response });
  const exported = collection(
    { name: "Users", item: [list({ code: 200, body: "[1]" }, { code: 404, body: "{}" })] },
    { name: "Orders", item: [list({ code: 200, body: "[2]" }, { code: 200, body: '{"a":' })] },
  );
  const { byName, warnings } = await readFiles({ "a.json": `{"collection": ${exported}}` });
  expect(byName).toEqual({ "Users List": [[1]], "Users List error": [{}], "Orders List": [[2]] });
  expect(warnings).toEqual(["Skipped 1 response without JSON in a.json."]);
});

test("a request whose name does not tell its endpoint is named as in a HAR file", async () => {
  const saved = (name, url, code = 200) => ({
    name,
    request: { url },
    response: [{ code, body: "{}" }],
  });
  const { samples, byName } = await readFiles({
    "a.json": collection(
      saved("New Request", "{{base}}/orders/:id"),
      saved("New Request", { host: ["shop", "example"], path: ["users", "{{user}}"] }, 404),
      saved("", { raw: "https://me:hunter2@shop.example/stock#hunter2" }),
      saved("{{base}}/carts?key=hunter2", "{{base}}/carts?key=hunter2"),
      saved("shop.example/tags", "shop.example/tags"),
      saved("Search ?key=hunter2", "{{base}}/search"),
      saved("Hook sk_live_hunter2", "{{base}}/hook"),
      saved("Order 42", "{{base}}/v2/orders/1"),
      saved("Order 42", "{{base}}/v2/orders/2", 302),
    ),
  });
  expect(Object.keys(byName)).toEqual([
    "get orders by id response",
    "get users by id error",
    "get stock response",
    "get carts response",
    "get tags response",
    "Search",
    "Hook",
    "Order 42",
    "Order 42 redirect",
  ]);
  expect(JSON.stringify(samples)).not.toContain("hunter2");
});
