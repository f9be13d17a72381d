import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { learn, run, validate } from "../../src/index.ts";
import { isUri, looksLikeUrl } from "../../src/model/uri.ts";
import { load } from "../support/compile.ts";
import { documents, RUNS, SEEDED } from "../support/documents.ts";
import { times } from "../support/infer.ts";
import { BIN, createProject, jsonLines } from "../support/project.ts";

const AGAINST = ["learn", "log.jsonl", "--against", "samples"];
const ORDER = { id: "ord_1001", total: 4 };
const NEW_ORDER = { ...ORDER, note: "Leave with Ann" };

function setUp(samples, log, files = {}) {
  const text = (values) => (typeof values === "string" ? values : jsonLines(values));
  return createProject({ "samples/a.jsonl": text(samples), "log.jsonl": text(log), ...files });
}

/** Learns, holds the result to what `learn` promises, and gives the new lines. */
async function learned(samples, log, options = {}, project = setUp(samples, log)) {
  const { scrub, ...shared } = options;
  const given = { cwd: project.cwd, payloads: "log.jsonl", against: "samples", ...shared };
  const lines = (await learn({ ...given, scrub })).added.map(({ text }) => text);
  expect(await validate(given)).toMatchObject({ rejected: 0, newKeys: [], newVariants: [] });
  expect((await learn({ ...given, scrub })).added).toEqual([]);
  const file = "samples/learned.jsonl";
  expect(project.has(file) ? project.read(file).trim().split("\n") : []).toEqual(lines);
  return lines;
}

const parsed = async (...args) => (await learned(...args)).map((line) => JSON.parse(line));

describe("what is added", () => {
  test("one payload for each novelty, however long the log", async () => {
    const log = times(5000, (n) => (n % 7 ? ORDER : n < 4000 ? NEW_ORDER : { id: null, total: n }));
    expect(await parsed([ORDER], log)).toMatchObject([{ note: expect.any(String) }, { id: null }]);
  });

  test("a URL that RFC 3986 refuses is scrubbed to another such", async () => {
    const links = { valid: "https://a.example/b", lax: "https://a.example/b|c" };
    const [{ valid, lax }] = await parsed([ORDER], [{ ...ORDER, ...links }]);
    expect([valid, lax].map(looksLikeUrl)).toEqual([true, true]);
    expect([valid, lax].map(isUri)).toEqual([true, false]);
  });

  test("nothing for payloads that fit", async () => {
    expect(await learned([ORDER], [{ id: "x", total: 0.5 }])).toEqual([]);
  });

  test("a value for a field that was only ever null or empty", async () => {
    const log = [{ coupon: { code: "X" }, tags: ["gift"] }];
    expect(await parsed([{ coupon: null, tags: [] }], log)).toEqual([
      { coupon: { code: "text-0001" }, tags: ["text-0002"] },
    ]);
  });

  test("a variant that the decoder would keep unread", async () => {
    const samples = [
      { type: "paid", amount: 1 },
      { type: "failed", reason: "x" },
    ];
    const log = [{ type: "zorked", level: 7 }];
    expect(await parsed(samples, log, { unknownVariants: "keep" })).toEqual([
      { type: "zorked", level: 100_001 },
    ]);
  });

  test("only the items of a list that show something", async () => {
    const lines = times(300, (n) => (n === 200 ? { sku: "x", gift: true } : { sku: "x" }));
    expect(await parsed([{ lines: [{ sku: "a" }] }], [{ lines }])).toEqual([
      { lines: [{ sku: "text-0001", gift: true }] },
    ]);
  });

  test("enough of a list that it is no tuple", async () => {
    const samples = times(4, (n) => ({ row: ["a", n] }));
    const [{ row }] = await parsed(samples, [{ row: times(500, (n) => (n % 2 ? n : "b")) }]);
    expect(row.length).toBeLessThan(30);
  });
});

describe("scrubbing", () => {
  test("keeps kinds and formats, so that the types are those of the real payload", async () => {
    const payload = `{"at":"2031-05-02T14:07:31+02:00","day":"2031-05-02","ref":"9b2f1c1e-6c1a-4b7e-9d55-0c8f2a7e1b11","link":"https://shop.test/ann","mail":"ann@shop.test","big":12345678901234567890,"share":0.25,"digits":"4242","none":"","flag":false}\n`;
    const types = async (scrub) => {
      const project = setUp([{}], payload);
      const [line] = await learned([], [], { scrub, hints: { $: "object" } }, project);
      const options = { cwd: project.cwd, samples: "samples", name: "Order", dates: "date" };
      const { code } = (await run({ ...options, hints: { $: "object" } })).targets[0];
      return { line, code };
    };
    const [scrubbed, real] = [await types(true), await types(false)];
    expect(`${real.line}\n`).toBe(payload);
    expect(scrubbed.code).toBe(real.code);
    expect(scrubbed.line).not.toMatch(/2031|9b2f|ann|shop|1234567|0\.25|4242/);
  });

  test("replaces the keys of a map that only the log shows to be one", async () => {
    const names = ["ann", "bob", "cem", "dev", "eli", "fay", "gus", "hal"];
    const log = names.map((name, at) => ({ ...ORDER, seats: { [`${name}@shop.test`]: at } }));
    const lines = await learned([ORDER], log);
    expect(lines.join()).not.toContain("shop.test");
    expect(lines.length).toBeLessThan(3);
  });

  test("warns of a key that reads like data and stays a field", async () => {
    const { cwd } = setUp([ORDER], [{ ...ORDER, "ann@shop.test": true }]);
    const given = { cwd, payloads: "log.jsonl", against: "samples", hints: { $: "object" } };
    const { warnings } = await learn({ ...given, name: "Order" });
    expect(warnings).toEqual([expect.stringContaining('"ann@shop.test"')]);
  });

  test.each([
    [
      "a key is a map's with the log, and a field's once that is scrubbed",
      [{ aB: [["x", "y"]] }, {}, { data: true }],
      [{}, { left: "Cat" }, { "a/b": { "a/b": [], type: "a" }, left: 2, aB: { type: "Cat" } }],
    ],
    [
      "a map holds itself",
      [{}],
      [{ 1: {} }, { type: { 1: "b" }, a_b: "Cat" }, { a_b: { type: "a" }, type: { type: {} } }],
    ],
  ])("settles where %s", async (_, samples, log) => {
    expect(await learned(samples, log)).not.toEqual([]);
  });

  test("keeps the members of an enum", async () => {
    const samples = times(20, (id) => ({ id, status: id % 2 ? "open" : "closed" }));
    const log = [{ id: 1, status: "pending" }];
    expect(await parsed(samples, log, { enums: "closed" })).toMatchObject([{ status: "pending" }]);
  });

  test("keeps what may yet become a tag, but no other text under such a key", async () => {
    const samples = [{ type: "order.created", id: 1 }];
    const typeAfter = async (type) => (await parsed(samples, [{ type, id: null }]))[0].type;
    expect(await typeAfter("order.updated")).toBe("order.updated");
    expect(await typeAfter("Quorvath")).toBe("text-0001");
  });

  test("satisfies the hints", async () => {
    const hints = {
      "$.code": "pattern:^ord_[1-9][A-Z]{3}$",
      "$.body": "json-string",
      "$.price": "number-string",
      "$.live": "boolean-string",
      "$.extra": "unknown",
      "$.to": "one-or-many",
    };
    const sample = {
      code: "ord_1ABC",
      body: '{"a":1}',
      price: "1",
      live: "true",
      extra: 1,
      to: ["x"],
    };
    const payload = {
      code: "ord_7QZX",
      body: '{"a":7,"card":"Visa of Ann"}',
      price: "77.7",
      live: "false",
      extra: { Ann: "secret" },
      to: "Ann",
    };
    expect(await parsed([sample], [payload], { hints })).toEqual([
      {
        code: "ord_1AAA",
        body: '{"a":100001,"card":"text-0002"}',
        price: "100003.5",
        live: "false",
        extra: {},
        to: "text-0004",
      },
    ]);
  });

  test("a payload that contradicts a hint is named, and nothing is written", async () => {
    const project = setUp([ORDER], [ORDER, { ...ORDER, total: "4" }]);
    const { status, stderr } = await project.shapewright([...AGAINST, "--hint", "$.total=number"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("contradicted by log.jsonl:2")]);
    expect(project.list("samples")).toEqual(["a.jsonl"]);
  });
});

test("after it every payload decodes, and no marked value is copied", async () => {
  const options = fc.record({ tolerant: fc.boolean(), enums: fc.constantFrom("open", "closed") });
  await fc.assert(
    fc.asyncProperty(documents, documents, options, async (samples, plain, chosen) => {
      let marks = 0;
      const mark = (value) => {
        if (value === 2) return 7_770_000 + ++marks;
        if (value === "Text") return `Zq${++marks}x secret`;
        if (value === "2031-03-09") return `${2500 + ++marks}-07-17`;
        if (Array.isArray(value)) return value.map(mark);
        if (typeof value !== "object" || value === null) return value;
        const members = Object.entries(value).map(([key, member]) => [key, mark(member)]);
        const byUser = times(3, () => [`Zq${++marks}x@secret.test`, mark(2)]);
        return Object.fromEntries(
          "left" in value ? [...members, ["seats", Object.fromEntries(byUser)]] : members,
        );
      };
      const log = plain.map(mark);
      const project = setUp(samples, log);
      const lines = await learned(samples, log, chosen, project);
      const { targets } = await run({
        cwd: project.cwd,
        samples: "samples",
        name: "Root",
        ...chosen,
      });
      const { code } = targets[0];
      const { isRoot } = load([{ path: "index.ts", text: code }]);
      expect([...samples, ...log].filter((payload) => !isRoot(payload))).toEqual([]);
      const copied =
        lines.join().match(/Zq\d+x[ @]secret(?:\.test)?|777\d{4}|2[5-9]\d\d-07-17/g) ?? [];
      // A marked phrase may really have become a tag, and a marked key a field.
      expect(copied.filter((value) => !code.includes(`"${value}"`))).toEqual([]);
    }),
    { ...SEEDED, numRuns: RUNS / 2, endOnFailure: true },
  );
});

describe("the file", () => {
  const fileFor = async (files, options) => {
    const { cwd } = createProject({ "log.jsonl": jsonLines([NEW_ORDER]), ...files });
    const given = { cwd, payloads: "log.jsonl", ...options };
    const { file } = await learn(given);
    expect((await validate(given)).newKeys).toEqual([]);
    return file;
  };
  const byFile = { "s/order.json": ORDER, "s/user.json": { name: "x" } };

  test.each([
    ["s/order.learned.jsonl", byFile, { against: "s", type: "Order" }],
    [
      "s/order/learned.jsonl",
      { "s/order/a/1.json": ORDER, "s/order/b/1.json": ORDER },
      { against: "s", type: "Order" },
    ],
    ["s/order.learned.jsonl", byFile, { against: "s/order.*" }],
    [
      "s/learned.jsonl",
      {
        "s/1.json": ORDER,
        "shapewright.config.json": { targets: [{ out: "o.ts", types: { Order: "s" } }] },
      },
      {},
    ],
  ])("is %s: %#", async (file, files, options) => {
    expect(await fileFor(files, options)).toBe(file);
  });

  test.each([
    [{ against: "s/order.json" }, "no folder or glob among the samples takes it in"],
    [{ against: "s/*.json", type: "Order" }, "no folder or glob among the samples takes it in"],
    [{ against: "s", into: "elsewhere.jsonl" }, "no folder or glob"],
    [{ against: "s", into: "s/.hidden.jsonl" }, "no folder or glob"],
    [{ against: "s", into: "s/order.json" }, "must end in .jsonl"],
    [{ against: "s", into: "s/more.jsonl", type: "Order" }, "it would go to the type more"],
    [{ against: "s", select: "$" }, "--select"],
    [{ against: "s", encoding: "latin1" }, "UTF-8"],
  ])("is refused for %j", async (options, cause) => {
    const project = createProject({ "log.jsonl": jsonLines([NEW_ORDER]), ...byFile });
    await expect(learn({ cwd: project.cwd, payloads: "log.jsonl", ...options })).rejects.toThrow(
      cause,
    );
    expect(project.list("s")).toEqual(["order.json", "user.json"]);
  });

  test("keeps its bytes, and gets the new lines after them", async () => {
    const before = `\uFEFF${JSON.stringify(ORDER)}\r\n{"id": "é", "total": 1.0}`;
    const project = setUp([ORDER], [NEW_ORDER], { "samples/learned.jsonl": before });
    await project.shapewright(AGAINST);
    expect(project.read("samples/learned.jsonl")).toBe(
      `${before}\n{"id":"text-0001","total":100002,"note":"text-0003"}\n`,
    );
  });

  describe.skipIf(process.platform === "win32")("stays whole", () => {
    const before = jsonLines(times(30, () => ORDER));
    const log = [{ ...ORDER, ["note".repeat(300)]: 1 }];

    test("when there is no room for the new lines", async () => {
      const project = setUp([ORDER], log, { "samples/learned.jsonl": before });
      const command = `ulimit -f 2; exec "$0" "$@"`;
      const { status, stderr } = await project.start("sh", [
        "-c",
        command,
        process.execPath,
        BIN,
        ...AGAINST,
      ]).done;
      expect([status, stderr]).toEqual([
        2,
        expect.stringContaining("Cannot write samples/learned.jsonl"),
      ]);
      expect(project.read("samples/learned.jsonl")).toBe(before);
      expect(project.list("samples")).toEqual(["a.jsonl", "learned.jsonl"]);
    });

    test("when the process is killed as it writes, and the next run tidies up", async () => {
      const killer = `const fs = require("node:fs");
        const append = fs.appendFileSync;
        fs.appendFileSync = (path, text) => (append(path, text.slice(0, 9)), process.kill(process.pid, "SIGKILL"));`;
      const project = setUp([ORDER], log, { "samples/learned.jsonl": before, "kill.cjs": killer });
      const env = { NODE_OPTIONS: "--require ./kill.cjs" };
      expect((await project.shapewright(AGAINST, { env })).status).toBe("SIGKILL");
      expect(project.read("samples/learned.jsonl")).toBe(before);
      expect((await project.shapewright(AGAINST)).stderr).toContain("Added 1 scrubbed sample");
      expect(project.list("samples")).toEqual(["a.jsonl", "learned.jsonl"]);
    });
  });
});

describe("the command", () => {
  test("--dry-run prints the lines and the changes, and writes nothing", async () => {
    const project = setUp([ORDER], []);
    const args = ["learn", "--against", "samples", "--dry-run", "--no-scrub"];
    const { stdout, stderr } = await project.shapewright(args, { input: jsonLines([NEW_ORDER]) });
    expect(stdout).toBe(jsonLines([NEW_ORDER]));
    expect(stderr).toContain("`Root.note` is a new optional field");
    expect(project.list("samples")).toEqual(["a.jsonl"]);
  });

  test("validate points to it where there is something to learn", async () => {
    const project = setUp([ORDER], [NEW_ORDER]);
    const advice = async () =>
      (await project.shapewright(["validate", ...AGAINST.slice(1)])).stderr;
    expect(await advice()).toContain("shapewright learn");
    await project.shapewright(AGAINST);
    expect(await advice()).toBe("");
  });

  test("a folder named learn is still samples", async () => {
    const project = createProject({ "learn/order.json": ORDER });
    expect((await project.shapewright(["learn"])).stdout).toContain("interface Order");
  });

  test("a log that is larger than the heap", async () => {
    const project = setUp([ORDER], []);
    const block = jsonLines(times(1000, () => ({ ...ORDER, id: "x".repeat(2000) })));
    for (let n = 0; n < 75; n++) fs.appendFileSync(project.path("log.jsonl"), block);
    fs.appendFileSync(project.path("log.jsonl"), jsonLines([NEW_ORDER]));
    const env = { NODE_OPTIONS: "--max-old-space-size=128" };
    expect((await project.shapewright(AGAINST, { env })).stderr).toContain("from 75,001 payloads");
  });
});

describe("with neither --name nor --type", () => {
  test("a folder of several types is refused", async () => {
    const files = { "samples/order/a.json": ORDER, "samples/user/a.json": { login: "a" } };
    const project = createProject({ ...files, "log.jsonl": jsonLines([NEW_ORDER]) });
    const { status, stderr } = await project.shapewright(AGAINST);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Say with --type")]);
    expect(project.has("samples/learned.jsonl")).toBe(false);

    await project.shapewright([...AGAINST, "--type", "Order"]);
    expect(project.read("samples/order/learned.jsonl")).toContain("note");
  });

  test("it warns that the new file needs --name", async () => {
    const stderrOf = async (...flags) =>
      (await setUp([ORDER], [NEW_ORDER]).shapewright([...AGAINST, ...flags])).stderr;
    expect(await stderrOf()).toContain("Generate with --name");
    expect(await stderrOf("--name", "Order")).not.toContain("warning");
  });
});

test("payloads after --against are asked for before it", async () => {
  const args = ["validate", "--against", "samples", "log.jsonl"];
  const { stderr } = await setUp([ORDER], [ORDER]).shapewright(args);
  expect(stderr).toContain("Name them before --against");
});
