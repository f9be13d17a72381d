import fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { run } from "../../../src/index.ts";
import { resolveInputs } from "../../../src/sources/resolve.ts";
import { isIdSegment } from "../../../src/read/url.ts";
import { compileAndLoad } from "../../support/compile.ts";
import { createProject } from "../../support/project.ts";
import { folderWith, readFiles, readSets, refusal } from "../support.ts";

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
  "NffrFeUfV2",
  "ghp_abcdefgh",
  "kqzjxvwpmtrhdbn",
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
  "listOrdersV2",
  "orders-v2",
  "shop.v1.OrderService",
  "kundenverwaltung",
])("%s is part of a route", (segment) => expect(isIdSegment(segment)).toBe(false));

const byNameOf = async (...entries) => (await readFiles({ "a.har": har(...entries) })).byName;
const post = (path, sent, received) =>
  entry(`POST ${path}`, json(received), { postData: json(sent) });
const frames = (url, ...list) => ({
  ...entry(`GET ${url}`, {}, { status: 101 }),
  _webSocketMessages: list.map(([type, data, opcode = 1]) => ({
    type,
    opcode,
    data: JSON.stringify(data),
  })),
});

test("a verb and an entity are part of a route, and their keys are ids", async () => {
  const calls = ["/models/m1:count", "/models/m2:count", "/models:list", "/People('ana')/Trips(3)"];
  expect(
    Object.keys(await byNameOf(...calls.map((path) => entry(`GET ${path}`, json({}))))),
  ).toEqual([
    "get models count response",
    "get models list response",
    "get People Trips by id response",
  ]);
});

test("a redirect is no result, but a 304 is; a guard is passed over", async () => {
  expect(
    await byNameOf(
      entry("GET /me", json({ to: "/login" }), { status: 302 }),
      entry("GET /me", json({ id: 1 }), { status: 304 }),
      entry("GET /me", { mimeType: "text/javascript", text: ')]}\',\n{"id": 2}' }),
    ),
  ).toEqual({ "get me redirect": [{ to: "/login" }], "get me response": [{ id: 1 }, { id: 2 }] });
});

test("GraphQL operations are named by the request, in a batch and in a URL too", async () => {
  const [cart, me] = [
    { query: "# query Old {\nfragment F on C { a } query Cart($id: ID) {" },
    { operationName: "Me", variables: {} },
  ];
  const byName = await byNameOf(
    post("/graphql", [cart, me], [{ data: 1 }, { data: 2 }]),
    entry("GET /graphql?operationName=Me&extensions={}", json({ data: 3 })),
    post("/graphql", { query: "{ me }" }, { data: 4 }),
    post("/search", { query: "shoes", operationName: "hunter2hunter2hunter2" }, { data: 5 }),
  );
  expect(byName).toMatchObject({
    "Cart request": [cart],
    "Cart response": [{ data: 1 }],
    "Me response": [{ data: 2 }, { data: 3 }],
    "post graphql response": [[{ data: 1 }, { data: 2 }], { data: 4 }],
  });
  expect(Object.keys(byName).filter((name) => !/^(?:get|post|Cart|Me) /.test(name))).toEqual([]);
});

test("an operation has just its own fields, and takes no name from its endpoint's types", async () => {
  const user = { id: "u", name: "n", login: "l", bio: "b" };
  const capture = (isNamed) =>
    har(
      ...[
        ["Brief", user],
        ["Full", { ...user, email: "e" }],
      ].map(([name, me]) =>
        post(
          "/graphql",
          { query: `query ${isNamed ? (name as string) : ""} { me }` },
          { data: { me } },
        ),
      ),
    );
  const codeOf = async (isNamed) => {
    const { cwd } = createProject({ "a.har": capture(isNamed) });
    return (await run({ cwd, samples: "a.har" })).targets[0].code;
  };
  const [plain, named] = [await codeOf(false), await codeOf(true)];
  expect(named).not.toMatch(/^export type \w+ = "/m);
  for (const [type] of plain.matchAll(/^export interface (?!TypeByName)\w+ \{[^]*?^\}/gm))
    expect(named).toContain(type);
  const api = compileAndLoad([{ path: "index.ts", text: named }]);
  const brief = { data: { me: user } };
  expect(
    [api.isPostGraphqlResponse, api.isBriefResponse, api.isFullResponse].map((is) => is(brief)),
  ).toEqual([true, true, false]);
  expect(named).toContain("me: FullResponseMe;");
});

test("JSON-RPC answers go to the method of their id, over a socket too", async () => {
  const rpc = (rest) => ({ jsonrpc: "2.0", ...rest });
  const byName = await byNameOf(
    post(
      "/rpc",
      [rpc({ id: 1, method: "eth_call" }), rpc({ id: "1", method: "web3_sha3" })],
      [rpc({ id: "1", error: { code: 1 } }), rpc({ id: 1, result: "a" })],
    ),
    frames(
      "wss://shop.example/live",
      ["send", rpc({ id: 1, method: "tools/list" })],
      ["receive", rpc({ method: "tools/changed" })],
      ["receive", rpc({ id: 1, result: [] })],
    ),
  );
  expect(byName).toMatchObject({
    "eth_call response": [{ result: "a" }],
    "web3_sha3 error": [{ error: { code: 1 } }],
    "tools/list request": [{ id: 1 }],
    "tools/list response": [{ result: [] }],
    "tools/changed notification": [{ method: "tools/changed" }],
    "live message": { length: 2 },
  });
});

test("events and frames are samples, and what gave none is counted by its cause", async () => {
  const stream = (text) => ({ mimeType: "text/event-stream", text });
  const { byName, warnings } = await readFiles({
    "a.har": har(
      entry(
        "GET /feed",
        stream('data: {"a":1}\n\nevent: price\ndata: {"b":\ndata: 1}\n\ndata: [DONE]'),
      ),
      {
        ...entry("GET /feed", stream("")),
        _eventSourceMessages: [{ eventName: "message", data: '{"a":2}' }],
      },
      frames(
        "wss://shop.example/live",
        ["send", { c: 1 }],
        ["receive", { d: 1 }],
        ["receive", {}, 2],
      ),
      entry("GET /a", { mimeType: "application/json", size: 9 }),
      entry("GET /b", stream("")),
      entry("GET /c", { mimeType: "application/json", text: '{"cut' }),
      entry("DELETE /d", { mimeType: "application/json" }, { status: 204 }),
    ),
  });
  expect(byName).toEqual({
    "get feed event": [{ a: 1 }, { a: 2 }],
    "get feed price event": [{ b: 1 }],
    "live request": [{ c: 1 }],
    "live message": [{ d: 1 }],
  });
  expect(warnings).toEqual([
    "Skipped 1 entry without JSON in a.har.",
    expect.stringContaining("not saved for 2 JSON responses"),
    expect.stringContaining("1 response with broken JSON"),
    expect.stringContaining("1 WebSocket frame"),
  ]);
});

const inFile = (path, _file) => entry(`GET ${path}`, { mimeType: "application/json", _file });

test("a body in a side file is read only from the capture's folder, and is no sample of its own", async () => {
  const cwd = folderWith({
    "s/a.har": har(
      inFile("/a", "ab12.json"),
      inFile("/b", "../private.json"),
      inFile("/c", "link.dat"),
      inFile("/d", "gone.json"),
    ),
    "s/ab12.json": "[1]",
    "private.json": "[2]",
  });
  fs.symlinkSync(join(cwd, "private.json"), join(cwd, "s/link.dat"));
  const { byName, warnings } = await readSets(await resolveInputs(["s"], { cwd }));
  expect(byName).toEqual({ "get a response": [[1]] });
  expect(warnings).toEqual([expect.stringContaining("not saved for 3 JSON responses")]);
});

test("the cache follows a side file", async () => {
  const project = createProject({ "a.har": har(inFile("/a", "b.json")), "b.json": { id: 1 } });
  const options = { cwd: project.cwd, samples: "a.har", out: "a.ts" };
  await run(options);
  project.write({ "b.json": { id: "1" } });
  await run(options);
  expect(project.read("a.ts")).toContain("id: string");
});

test("a long capture is known when it is packed, in UTF-16, or on stdin", async () => {
  const text = har(
    ...Array.from({ length: 3000 }, (_, id) => entry(`GET /a/${id}`, json({ id: Math.sin(id) }))),
  );
  const utf16 = Buffer.from(`\uFEFF${text}`, "utf16le");
  for (const content of [gzipSync(text), utf16, gzipSync(utf16)]) {
    const piped = await resolveInputs(["-"], { cwd: ".", stdin: [content] });
    for (const { byName } of [await readFiles({ "export.bin": content }), await readSets(piped)])
      expect(Object.keys(byName)).toEqual(["get a by id response"]);
  }
});
