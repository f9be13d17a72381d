// How many types change when the same samples come in reverse order.
import fs from "node:fs";
import { run } from "../../dist/src/index.js";
import { LAYOUTS, webhookEvents, webhookExamples, writeLargeFile } from "./data.js";
import { printTable, scratchFolder } from "./harness.js";

export default async function order() {
  const webhooks = webhookEvents().flatMap(webhookExamples);
  // The smallest file that `writeLargeFile` writes has each document once.
  const megabytes = { "Each once": 1, "Repeated to over 30 MB": 30 };
  const rows = [];
  for (const [name, size] of Object.entries(megabytes)) {
    const file = writeLargeFile(webhooks, size, LAYOUTS.lines);
    const forward = await declarationsFor(file);
    const lines = fs.readFileSync(file, "utf8").trimEnd().split("\n");
    fs.writeFileSync(file, lines.toReversed().join("\n"));
    const reversed = await declarationsFor(file);
    const changed = forward.filter((declaration) => !reversed.includes(declaration));
    rows.push([name, forward.length, reversed.length, changed.length]);
  }
  printTable(["Every GitHub webhook", "Declarations", "In reverse order", "Changed"], rows);
}

/** The text of each type with its lines sorted, so that the order of its fields does not count. */
async function declarationsFor(file) {
  const { targets } = await run({ cwd: scratchFolder(), samples: file, typesOnly: true });
  const [, ...declarations] = targets[0].code.trimEnd().split("\n\n");
  return declarations.map((text) => text.split("\n").toSorted().join("\n"));
}
