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

test("a collection without saved responses, or a broken one, is refused", async () => {
  const text = collection(request("Get order"));
  expect(await refusal(readFiles({ "a.json": text }))).toContain(
    "no request has a saved JSON response",
  );
  expect(await refusal(readFiles({ "a.json": text.slice(0, -3) }))).toMatch(
    /^a\.json:1:\d+: .*cut short/,
  );
});
