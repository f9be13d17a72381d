// Real public JSON from the project's dev dependencies.
import fs from "node:fs";
import path from "node:path";
import { PROJECT_FOLDER, scratchFolder } from "./harness.js";

const installed = (file) =>
  JSON.parse(fs.readFileSync(path.join(PROJECT_FOLDER, "node_modules", file), "utf8"));

let webhooks;
const allWebhooks = () =>
  (webhooks ??= installed("@octokit/webhooks-examples/api.github.com/index.json"));

export const webhookEvents = () => allWebhooks().map(({ name }) => name);

export const webhookExamples = (event) => allWebhooks().find(({ name }) => name === event).examples;

export const vegaDataset = (name) => installed(`vega-datasets/data/${name}.json`);

export const LAYOUTS = {
  array: { extension: "json", open: "[", between: ",\n", close: "]" },
  envelope: { extension: "json", open: '{"items":[', between: ",\n", close: '],"next":null}' },
  lines: { extension: "jsonl", open: "", between: "\n", close: "\n" },
};

/** Writes the documents over and over, with their ids and times changed in each round. */
export function writeLargeFile(documents, megabytes, { extension, open, between, close }) {
  const file = path.join(scratchFolder(), `large.${extension}`);
  const text = documents.map((document) => JSON.stringify(document)).join(between);
  const descriptor = fs.openSync(file, "w");
  for (let round = 0, bytes = 0; bytes < megabytes * 1e6; round++) {
    const varied = text.replace(/(?<=":)\d{7,13}(?=,)/g, (digits) => Number(digits) + round);
    bytes += fs.writeSync(descriptor, (round === 0 ? open : between) + varied);
  }
  fs.writeSync(descriptor, close);
  fs.closeSync(descriptor);
  return file;
}
