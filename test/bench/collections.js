// Collections of real documents from npm packages. `tags` are the keys that select a variant in
// each format, and are model-labelled.
import fs from "node:fs";
import path from "node:path";
import { parse } from "acorn";
import { fromMarkdown } from "mdast-util-from-markdown";
import { vegaDataset, webhookExamples } from "./data.js";
import { BENCH_FOLDER } from "./harness.js";

const inPackage = (...parts) => path.join(BENCH_FOLDER, "node_modules", ...parts);
const read = (...parts) => fs.readFileSync(inPackage(...parts), "utf8");
const plain = (value) => JSON.parse(JSON.stringify(value));

export function collections() {
  const compatibility = JSON.parse(read("@mdn/browser-compat-data/data.json"));
  const programs = fs
    .readdirSync(inPackage("lodash"))
    .filter((file) => /^_[a-z]\w+\.js$/.test(file))
    .toSorted()
    .map((file) => plain(parse(read("lodash", file), { ecmaVersion: 2020 })));
  const blocks = [
    "acorn",
    "mdast-util-from-markdown",
    "world-countries",
    "@mdn/browser-compat-data",
  ]
    .map((name) =>
      fs
        .readdirSync(inPackage(name))
        .flatMap((file) => (/^readme\.md$/i.test(file) ? [read(name, file)] : [])),
    )
    .flatMap(([text]) => plain(fromMarkdown(text).children));
  const webhooks = (event) => ({ documents: webhookExamples(event), tags: ["action", "type"] });
  const all = {
    "GitHub `issues` webhooks": webhooks("issues"),
    "GitHub `pull_request` webhooks": webhooks("pull_request"),
    "Syntax trees (acorn, of lodash)": { documents: programs, tags: ["type"] },
    "Markdown blocks (mdast)": { documents: blocks, tags: ["type"] },
    "MDN CSS compatibility": {
      documents: Object.values(compatibility.css.properties).map(({ __compat }) => __compat),
    },
    Countries: { documents: JSON.parse(read("world-countries/countries.json")) },
    "USGS earthquakes": { documents: vegaDataset("earthquakes").features },
    Movies: { documents: vegaDataset("movies") },
  };
  return Object.entries(all).map(([name, { documents, tags = [] }]) => ({ name, documents, tags }));
}
