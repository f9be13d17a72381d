// How types from a few samples fare on the rest of each collection, beside quicktype.
import { createHash } from "node:crypto";
import { transformSync } from "esbuild";
import { InputData, jsonInputForTargetLanguage, quicktype } from "quicktype-core";
import { generate } from "../../dist/src/index.js";
import { infer } from "../../dist/src/infer/infer.js";
import { DEFAULT_INFER_OPTIONS } from "../../dist/src/options/options.js";
import { collections } from "./collections.js";
import { printTable } from "./harness.js";

const SIZES = [3, 10, 30, 100];
const DRAWS = 5;
const UNSEEN = { least: 10, most: 200 };
const MAX_DAMAGED = 100;
/** A key that this many objects have without exception, in the whole collection, is required. */
const LEAST_EVIDENCE = 10;

export default async function inference() {
  const all = collections().map((collection) => ({
    ...collection,
    required: requiredKeys(collection),
  }));
  const columns = [];
  for (const size of SIZES) {
    const rows = [];
    for (const collection of all.filter(
      ({ documents }) => documents.length >= size + UNSEEN.least,
    )) {
      const draws = [];
      for (let seed = 0; seed < DRAWS; seed++) draws.push(await draw(collection, size, seed));
      rows.push(means(draws));
    }
    columns.push({ ...means(rows), Collections: rows.length });
  }
  const show = (name, value) => (name === "Collections" ? value : `${Math.round(100 * value)}%`);
  printTable(
    ["Samples", ...SIZES],
    Object.keys(columns[0]).map((name) => [
      name,
      ...columns.map((column) => show(name, column[name])),
    ]),
  );
}

async function draw({ documents, tags, required }, size, seed) {
  const rank = (document) =>
    createHash("sha256")
      .update(seed + JSON.stringify(document))
      .digest("hex");
  const order = documents
    .map((document) => [rank(document), document])
    .toSorted(([a], [b]) => (a < b ? -1 : 1));
  const samples = order.slice(0, size).map(([, document]) => document);
  const unseen = order.slice(size, size + UNSEEN.most).map(([, document]) => document);
  const damaged = withoutRequiredKeys(samples, tags, required);

  const [plain, tolerant, peer] = [
    await ours(samples, false),
    await ours(samples, true),
    await lenientQuicktype(samples),
  ];
  const accepted = ({ accepts }) => unseen.filter(accepts).length / unseen.length;
  const caught = ({ accepts }) =>
    damaged.length === 0 ? undefined : 1 - damaged.filter(accepts).length / damaged.length;
  const unions = unionsOf(samples);
  return {
    "Unseen documents accepted": accepted(plain),
    "with `--tolerant`": accepted(tolerant),
    "by quicktype, lenient": accepted(peer),
    "A missing key is rejected": caught(plain),
    "with `--tolerant` ": caught(tolerant),
    "by quicktype, lenient ": caught(peer),
    "Error of the forecast": Math.abs(plain.forecast - accepted(plain)),
    "Draws that find the format's union":
      tags.length === 0 ? undefined : Number(unions.some(({ key }) => key === tags[0])),
    "Draws with a false union": Number(
      unions.some(({ by, key }) => by !== "tag" || !tags.includes(key)),
    ),
  };
}

async function ours(samples, tolerant) {
  const { files, forecast } = await generate({
    types: { Root: samples },
    accessors: "none",
    tolerant,
  });
  const { decodeRoot } = await load(files[0].text);
  return { accepts: (document) => decodeRoot(document).ok, forecast: forecast.Root.accepted };
}

/** No enums, no dates, and unknown properties ignored: the settings under which it accepts most. */
async function lenientQuicktype(samples) {
  const input = jsonInputForTargetLanguage("typescript");
  await input.addSource({ name: "Root", samples: samples.map((sample) => JSON.stringify(sample)) });
  const inputData = new InputData();
  inputData.addInput(input);
  const rendererOptions = { "runtime-typecheck-ignore-unknown-properties": true };
  const { lines } = await quicktype({
    inputData,
    lang: "typescript",
    inferEnums: false,
    inferDateTimes: false,
    rendererOptions,
  });
  const { Convert } = await load(lines.join("\n"));
  return {
    accepts(document) {
      try {
        return Convert.toRoot(JSON.stringify(document)) !== undefined;
      } catch {
        return false;
      }
    },
  };
}

function load(text) {
  const { code } = transformSync(text, { loader: "ts" });
  return import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
}

function unionsOf(values) {
  const samples = values.map((value) => ({ value, origin: { source: "" } }));
  const { model } = infer([{ name: "Root", nameIsGiven: true, samples }], DEFAULT_INFER_OPTIONS);
  return [...model.definitions.values()].filter(({ kind }) => kind === "union");
}

/** Calls `visit` with each object, and with its context: its path and the tags on the way. */
function eachObject(value, tags, visit, context = "$", steps = []) {
  if (typeof value !== "object" || value === null) return;
  const isList = Array.isArray(value);
  const here = isList ? context : context + tags.map((tag) => `<${String(value[tag])}>`).join("");
  if (!isList) visit(value, here, steps);
  for (const [key, child] of Object.entries(value))
    eachObject(child, tags, visit, `${here}.${isList ? "*" : key}`, [...steps, key]);
}

function requiredKeys({ documents, tags }) {
  const contexts = new Map();
  for (const document of documents)
    eachObject(document, tags, (object, context) => {
      const { count = 0, keys = Object.keys(object) } = contexts.get(context) ?? {};
      contexts.set(context, { count: count + 1, keys: keys.filter((key) => key in object) });
    });
  return new Map(
    [...contexts].map(([context, { count, keys }]) => [
      context,
      count < LEAST_EVIDENCE ? [] : keys,
    ]),
  );
}

/** Copies of the samples that each lack one required key, one for each context and key. */
function withoutRequiredKeys(samples, tags, required) {
  const places = new Map();
  for (const sample of samples)
    eachObject(sample, tags, (_, context, steps) => {
      for (const key of required.get(context))
        places.set(`${context}.${key}`, { sample, steps, key });
    });
  const stride = Math.ceil(places.size / MAX_DAMAGED);
  return [...places.values()]
    .filter((_, index) => index % stride === 0)
    .map(({ sample, steps, key }) => {
      const copy = structuredClone(sample);
      delete steps.reduce((value, step) => value[step], copy)[key];
      return copy;
    });
}

function means(rows) {
  const mean = (name) => {
    const values = rows.map((row) => row[name]).filter(Number.isFinite);
    return values.reduce((sum, value) => sum + value, 0) / values.length;
  };
  return Object.fromEntries(Object.keys(rows[0]).map((name) => [name, mean(name)]));
}
