import * as TOML from "smol-toml";
import { expect, test } from "vitest";
import * as YAML from "yaml";
import {
  asInt,
  createDocument,
  getDate,
  must,
  parseDocument,
} from "../../templates/dynamic/index.ts";
import { cyclic, outcome } from "./outcome.ts";

test.each([
  ["JSON", undefined, '{"server":{"port":80,"old":true}}', '{"server":{"port":81,"hosts":["a"]}}'],
  ["YAML", YAML, "server:\n  port: 80\n  old: true\n", "server:\n  port: 81\n  hosts:\n    - a\n"],
  ["TOML", TOML, "[server]\nport = 80\nold = true\n", '[server]\nport = 81\nhosts = [ "a" ]\n'],
])("reads, changes and writes %s", (_, format, before, after) => {
  const document = must(parseDocument(before, format));
  must(document.set("server.port", must(document.get("server.port", asInt)) + 1));
  must(document.append("server.hosts", "a"));
  must(document.remove("server.old"));
  expect([document.has("server.hosts"), document.has("server.old")]).toEqual([true, false]);
  expect(outcome(document.stringify())).toBe(after);
});

test("writes in another format, and the getters read a TOML date", () => {
  const document = must(parseDocument("at = 2031-02-28T12:00:00Z", TOML));
  expect(must(getDate(document.data, "at")).getTime()).toBe(Date.UTC(2031, 1, 28, 12));
  expect(outcome(document.stringify(JSON))).toBe('{"at":"2031-02-28T12:00:00.000Z"}');
});

test("a new document and an empty YAML file can be filled", () => {
  for (const document of [createDocument(), must(parseDocument("# nothing yet\n", YAML))]) {
    must(document.set("a.b", 1));
    expect(document.data).toEqual({ a: { b: 1 } });
  }
});

test.each([
  ["JSON", JSON, '{"token": secret}'],
  ["YAML", YAML, "token: [secret"],
  ["TOML", TOML, "token = secret"],
])("broken %s is an error that quotes the text only in its cause", (_, format, text) => {
  const result = parseDocument(text, format);
  expect(outcome(result)).toBe("invalid_json $: expected a document, got malformed text");
  expect(result.ok || String(result.error.cause)).toContain("secret");
});

test("data that the format cannot hold is an error", () => {
  const results = [createDocument(cyclic()), createDocument([1], TOML)].map((d) => d.stringify());
  for (const result of results) expect(outcome(result)).toMatch(/^invalid_type .* format can hold/);
});
