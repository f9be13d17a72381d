// What happens as samples grow: the names that the lock keeps, and the lines that `learn` adds.
import fs from "node:fs";
import path from "node:path";
import { generate, learn, validate } from "../../dist/src/index.js";
import { collections } from "./collections.js";
import { printTable, scratchFolder } from "./harness.js";

const FIRST_SAMPLES = 10;

export default async function growth(all = collections()) {
  const rows = [];
  for (const { name, documents } of all)
    rows.push([name, ...(await namesLost(documents)), ...(await linesLearned(documents))]);
  const totals = rows[0].slice(1).map((_, at) => rows.reduce((sum, row) => sum + row[at + 1], 0));
  printTable(
    ["From 10 samples to all", "Names", "Lost", "Lost under a lock", "Payloads", "Learned"],
    [...rows, ["All", ...totals]],
  );
}

async function namesLost(documents) {
  const run = async (samples, lock) => {
    const result = await generate({ types: { Root: samples }, typesOnly: true, lock });
    const declared = result.files[0].text.matchAll(/^export (?:interface|type) (\S+)/gm);
    return { lock: result.lock, names: Array.from(declared, ([, name]) => name) };
  };
  const first = await run(documents.slice(0, FIRST_SAMPLES), "");
  const lostIn = ({ names }) => first.names.filter((name) => !names.includes(name)).length;
  return [
    first.names.length,
    lostIn(await run(documents)),
    lostIn(await run(documents, first.lock)),
  ];
}

async function linesLearned(documents) {
  const cwd = fs.mkdtempSync(path.join(scratchFolder(), "learn-"));
  const lines = documents.map((document) => `${JSON.stringify(document)}\n`);
  fs.mkdirSync(path.join(cwd, "samples"));
  fs.writeFileSync(path.join(cwd, "samples/first.jsonl"), lines.slice(0, FIRST_SAMPLES).join(""));
  fs.writeFileSync(path.join(cwd, "log.jsonl"), lines.join(""));
  const options = { cwd, payloads: "log.jsonl", against: "samples" };
  const { added } = await learn(options);
  const { rejected, newKeys } = await validate(options);
  if (rejected + newKeys.length > 0) throw new Error("learn has left something untyped.");
  return [documents.length, added.length];
}
