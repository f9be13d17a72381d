import { expect, test } from "vitest";
import { isIdSegment } from "../../../src/read/url-path.ts";
import { readFiles, refusal } from "../support.ts";

const json = (body: unknown) => ({ mimeType: "application/json", text: JSON.stringify(body) });
const SECRETS = [{ name: "Authorization", value: "hunter2" }];

function entry(call: string, content: object, { status = 200, postData = {} } = {}) {
  const [method, address = ""] = call.split(" ");
  const url = address.startsWith("/") ? `https://shop.example${address}` : address;
  return {
    request: { method, url, headers: SECRETS, cookies: SECRETS, queryString: SECRETS, postData },
    response: { status, headers: SECRETS, cookies: SECRETS, content },
  };
}

const har = (...entries: unknown[]) =>
  JSON.stringify({ log: { version: "1.2", creator: {}, entries } });

test("each endpoint has a request, a response and an error type", async () => {
  const result = await readFiles({
    "shop.har": har(
      entry("GET /api/v1/orders/1?token=hunter2", json({ id: 1 })),
      entry("GET /api/v1/orders/3f2a9c1e-0b7d-4c55-9e10-6a8f2d4b7c31/", {
        encoding: "base64",
        text: btoa('{"id": 9007199254740993}'),
      }),
      entry("GET /api/v1/orders/3", json({ message: "gone" }), { status: 404 }),
      entry("GET /api/v1/orders?page=2", json([])),
      entry("GET /api/v1/orders/3/lines", { mimeType: "application/x-ndjson", text: "[1]\n[2]\n" }),
      entry("POST /api/v1/orders", {}, { status: 204, postData: json({ total: 5 }) }),
      entry("GET /app.js", { mimeType: "text/javascript", text: "{a: 1}" }),
      entry("GET /count", { mimeType: "text/plain", text: "42" }),
      entry("GET /logo.png", { mimeType: "image/png", encoding: "base64", text: "iVBORw==" }),
      entry("GET data:application/json,{}", json({})),
      null,
    ),
  });
  expect(result.byName).toEqual({
    "get orders by id response": [{ id: 1 }, { id: 9007199254740993n }],
    "get orders by id error": [{ message: "gone" }],
    "get orders response": [[]],
    "get orders lines response": [[1], [2]],
    "post orders request": [{ total: 5 }],
  });
  expect(result.warnings).toEqual(["Skipped 5 entries without JSON in shop.har."]);
  expect(result.samples[1]?.origin).toEqual({ source: "shop.har (entry 2)" });
});

test("a word is an id where the answer gives it as one", async () => {
  const { byName } = await readFiles({
    "a.har": har(
      entry("GET /users/ada", json({ login: "ada" })),
      entry("GET /users/ada/repos", json([])),
      entry("GET /users/grace", json({ data: { slug: "grace" } })),
      entry("GET /users/search", json({ name: "ada" })),
    ),
  });
  expect(Object.keys(byName)).toEqual([
    "get users by id response",
    "get users repos response",
    "get users search response",
  ]);
});

test("a name takes in the version or the host only to tell endpoints apart", async () => {
  const calls = ["GET /v1/cart", "GET /v2/cart", "GET /me", "GET https://id.example/me"];
  const { byName } = await readFiles({
    "a.har": har(...calls.map((call) => entry(call, json({})))),
  });
  expect(Object.keys(byName)).toEqual([
    "get v1 cart response",
    "get v2 cart response",
    "get shop.example me response",
    "get id.example me response",
  ]);
});

test("files are pooled and known by content; a name is a prefix; a selector applies to bodies", async () => {
  const capture = (id: number) => har(entry(`GET /orders/${id}`, json({ data: id })));
  expect(
    (await readFiles({ "a.har": capture(1), "b.json": capture(2) }, { name: "Shop" })).byName,
  ).toEqual({
    "Shop get orders by id response": [{ data: 1 }, { data: 2 }],
  });
  expect((await readFiles({ "a.har": capture(1) }, { select: "$.data" })).values).toEqual([1]);
  expect((await readFiles({ "a.json": capture(1) }, { select: "$.log.version" })).values).toEqual([
    "1.2",
  ]);
});

test.each([
  ["{}", "needs entries under log.entries"],
  [har(entry("GET /", {})), "no entry has a JSON body"],
  [har(entry("GET /", json({}))).slice(0, -9), "cut short"],
])("a capture without samples is refused, case %#", async (content, message) => {
  expect(await refusal(readFiles({ "a.har": content }))).toContain(message);
});

test.each([
  "42",
  "2031-05-06",
  "507f1f77bcf86cd799439011",
  "cus_NffrFeUf7V2Hib",
  "user-7",
  "u7",
  "ORD-1001",
  "a@b.example",
  "xKqPzLmWvTrYbNcH",
  "dQw4w9WgXcQ",
  "a1b2c3",
])("%s is an id", (segment) => expect(isIdSegment(segment)).toBe(true));

test.each([
  "orders",
  "v2",
  "v1beta1",
  "oauth2",
  "2fa",
  "s3",
  "line-items",
  "getUserProfileSettings",
  "oauth2callback",
  "заказы",
  "$batch",
])("%s is part of a route", (segment) => expect(isIdSegment(segment)).toBe(false));
