// The forms that idioms give, in everything that follows from the model.
import { expect, test } from "vitest";
import { generate } from "../../../src/index.ts";
import { DEFAULT_OPTIONS } from "../../../src/options/options.ts";
import { BUDGET } from "../../../src/reduce/weight.ts";
import { sampleSetFromValues } from "../../../src/read/from-values.ts";
import { validatePayloads } from "../../../src/validate/validate.ts";
import { run, setOf, TIGHT } from "../../reduce/support.ts";
import { inFolders, load, typeErrors } from "../../support/compile.ts";
import { caseSamples, inferFrom, linesOf, times } from "../../support/infer.ts";

const MESSAGES = caseSamples("idioms/tag-first-array.jsonl");
const POSTS = caseSamples("idioms/optional-tag.jsonl");
const FORMS = [
  { samples: MESSAGES },
  { samples: MESSAGES, hints: { $: "tag:0", "$[2].at": "epoch-seconds" } },
  { samples: POSTS },
  { samples: POSTS, hints: { $: "tags:me_message" } },
  { samples: caseSamples("idioms/false-for-null.json") },
  { samples: caseSamples("idioms/php-empty-array.json") },
];
const OPTIONS = [
  {},
  { camelCase: true, unknownKeys: "collect", readonly: true },
  { unknownVariants: "keep", ignoreKeyCase: true },
];

const filesOf = async (samples, options = {}) =>
  (await generate({ types: { Root: samples }, ...options })).files;

test("each compiles, and encodes back to its samples", async () => {
  const outputs = {};
  for (const [form, { samples, hints = {} }] of FORMS.entries())
    for (const [at, options] of OPTIONS.entries()) {
      const files = await filesOf(samples, { hints, ...options });
      const { mustDecodeRoot, encodeRoot } = load(files);
      expect(samples.map((sample) => encodeRoot(mustDecodeRoot(sample)))).toEqual(samples);
      outputs[`${form}-${at}`] = files;
    }
  expect(typeErrors(inFolders(outputs))).toEqual([]);
}, 60_000);

test("a message is matched by its tag, and its faults have their place", async () => {
  const { decodeRoot, matchRoot } = load(await filesOf(MESSAGES));
  const handlers = {
    EVENT: ([, , event]) => event.id,
    EOSE: () => "end",
    OK: ([, id]) => id,
    NOTICE: () => "note",
  };
  expect(MESSAGES.slice(0, 5).map((message) => matchRoot(message, handlers))).toEqual([
    "e1",
    "e2",
    "end",
    "e1",
    "note",
  ]);
  expect(decodeRoot(["AUTH", "a"]).error).toMatchObject({ code: "unknown_variant", path: [0] });
  expect(decodeRoot([]).error).toMatchObject({ code: "missing_field", path: [0] });
  expect(decodeRoot(["OK", "a", 1, ""]).error).toMatchObject({ code: "invalid_type", path: [2] });
  expect(decodeRoot({}).error).toMatchObject({ code: "invalid_type", path: [] });
});

test("the variant without a tag has the handler `undefined`, and takes no null", async () => {
  const { decodeRoot, matchRoot, getRootSubtypeOrDefault } = load(await filesOf(POSTS));
  const handlers = {
    undefined: ({ user }) => user,
    bot_message: () => "bot",
    message_deleted: () => "gone",
  };
  expect(POSTS.slice(0, 3).map((post) => matchRoot(post, handlers))).toEqual(["U0", "gone", "bot"]);
  expect(POSTS.slice(0, 2).map((post) => getRootSubtypeOrDefault(post, "bot_message"))).toEqual([
    "bot_message",
    "message_deleted",
  ]);
  expect(decodeRoot({ ...POSTS[0], subtype: "new" }).error.code).toBe("unknown_variant");
  expect(decodeRoot({ ...POSTS[0], subtype: null }).error.code).toBe("invalid_type");
});

test("validate names new tags, and new keys inside these forms", async () => {
  const findings = async (samples, payloads) => {
    const against = { model: inferFrom(samples).model, name: "Root", options: DEFAULT_OPTIONS };
    const found = await validatePayloads([sampleSetFromValues("Root", payloads)], against);
    return [found.newVariants, found.newKeys].map((each) => each.map(({ path }) => path));
  };
  const event = ["EVENT", "s", { ...MESSAGES[0][2], sig: "a" }];
  expect(await findings(MESSAGES, [["AUTH", "a"], event])).toEqual([["$[0]"], ["$[2].sig"]]);
  expect(await findings(POSTS, [{ ...POSTS[0], team: "a" }, { subtype: "new" }])).toEqual([
    ["$.subtype"],
    ["$.team"],
  ]);
});

test.each([
  ["messages", MESSAGES],
  ["an absent tag", POSTS],
  ["a stand-in that proves to be none", [{ a: "x" }, { a: false }, { a: true }]],
])("a selection finds %s as the whole does", async (_, samples) => {
  const all = samples.flatMap((sample) => times(300, () => sample));
  const whole = await run([sampleSetFromValues("Root", all)], BUDGET);
  expect(linesOf((await run([setOf(all)], TIGHT)).model)).toEqual(linesOf(whole.model));
});
