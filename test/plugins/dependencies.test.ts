import { expect, test } from "vitest";
import { dependenciesOf } from "../../src/plugins/dependencies.ts";
import { createProject } from "../support/project.ts";

test("a bundler gets the config, the samples and their folders, but never the root", async () => {
  const samples = ["samples", "*.jsonl", "later.json", "https://example.com/a.json"];
  const { cwd, path } = createProject({
    "shapewright.config.json": { targets: [{ out: "gen", samples }] },
    "samples/order/1.json": {},
    "log.jsonl": "",
    "dist/main.js": "",
  });
  expect(await dependenciesOf({ cwd })).toEqual({
    files: ["shapewright.config.json", "samples/order/1.json", "log.jsonl"].map(path),
    folders: ["samples", "samples/order"].map(path),
    missing: [path("later.json")],
  });
});
