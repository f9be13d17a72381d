import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { StringFormat } from "../../src/model/model.ts";
import { FORMAT_TESTS } from "../../src/model/formats.ts";
import { SEEDED } from "../support/documents.ts";
import { inferFrom } from "../support/infer.ts";

const ajv = addFormats(new Ajv());

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const oneOf = (words: string) => fc.constantFrom(...words.split(" "));
const runOf = (words: string, maxLength: number) => fc.string({ unit: oneOf(words), maxLength });

const date = joined(
  oneOf("0000- 1900- 2000- 2031- 2032-"),
  oneOf("00- 02- 04- 12- 13-"),
  oneOf("00 01 29 30 31"),
);
const ipv6 = joined(
  oneOf("[ [:: [1:2:3:4:5:"),
  runOf("1: : a ffff 1.2.3.4 256 %25", 4),
  oneOf("]"),
);

/** Texts on both sides of each format's edge. */
const NEAR: Record<StringFormat, fc.Arbitrary<string>> = {
  date,
  "date-time": joined(
    date,
    oneOf("T t"),
    oneOf("00:00 00:59 22:59 23:29 23:59 24:00"),
    oneOf(":00 :59.999 :60 :60.5 :61"),
    oneOf("Z z +01:00 -01:00 -00:30 +23:59 +24:00 +0100"),
  ),
  uuid: joined(fc.uuid(), runOf("\n 0 -", 1)),
  uri: joined(
    oneOf("http:// A+b.c:// 1a://"),
    runOf("user@ a:b@ @", 1),
    fc.oneof(runOf("a.example é _ %41", 2), ipv6),
    runOf(":80 : :x", 1),
    runOf("/ / / a ? # % %2f %zz [ ] | \\ ^ ` é K ' ( * ; = @ : ~ \u007f", 4),
  ),
};

test.each(Object.entries(NEAR))(
  "Ajv takes every text that is given the format %s",
  (format, texts) => {
    const accepts = ajv.compile({ type: "string", format });
    const given = fc.sample(texts, { ...SEEDED, numRuns: 5000 }).filter(FORMAT_TESTS[format]);
    expect(given.length).toBeGreaterThan(100);
    expect(given.filter((text) => !accepts(text))).toEqual([]);
  },
);

test.each([
  ["https://me:pw@a.example:8080/a%20b;c=d?e=f/g?#h/i?", true],
  ["file:///etc/hosts", true],
  ["http://[::ffff:1.2.3.4]:80", true],
  ["https://", false],
  ["https://a.example/café", false],
  ["https://a.example/?page[size]=1", false],
  ["https://a.example/100%", false],
  ["https://a.example/#a#b", false],
  ["https://a.example:port/", false],
  ["http://[1::2::3]/", false],
])("%s is a URI: %s", (text, expected) => {
  expect(FORMAT_TESTS.uri(text)).toBe(expected);
});

test.each(["a", "a:", "%41", "/a", "?", "1"])("megabytes of %s take no time or stack", (unit) => {
  expect(FORMAT_TESTS.uri(`http://${unit.repeat(2_000_000)}|`)).toBe(false);
});

test("a URL that is no URI has no format, and still gives its type to a like null", () => {
  const { model } = inferFrom([{ home_url: "https://a.example/a|b", blog_url: null }]);
  expect(model.definitions.get("Root")).toMatchObject({
    fields: [
      { type: { kind: "string" } },
      { type: { members: [{ kind: "string" }, { kind: "null" }] } },
    ],
  });
  expect(JSON.stringify([...model.definitions])).not.toContain("format");
});
