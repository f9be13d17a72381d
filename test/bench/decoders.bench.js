// The generated decoders beside typia, zod and quicktype's converter, on real documents.
// The last table shows what the generated checks gain over the runtime's shapes alone.
import { deepStrictEqual } from "node:assert";
import { vegaDataset, webhookExamples } from "./data.js";
import { quicktypeFor, shapesFor, shapewrightFor, typiaFor, zodFor } from "./decoders.js";
import { geometricMean, printTable, timeEach } from "./harness.js";

// Parsed from text, as a payload is: an engine lays out such objects in its own way.
const parsed = (documents) => documents.map((document) => JSON.parse(JSON.stringify(document)));

export default async function () {
  const collections = {
    "`issues` webhooks": parsed(webhookExamples("issues")),
    "`pull_request` webhooks": parsed(webhookExamples("pull_request")),
    "Earthquakes (GeoJSON)": parsed(vegaDataset("earthquakes").features),
    "Countries (TopoJSON)": parsed(vegaDataset("world-110m").objects.countries.geometries),
    Movies: parsed(vegaDataset("movies")),
  };
  const accepting = [];
  const rejecting = [];
  const guards = [];
  for (const [name, documents] of Object.entries(collections)) {
    const { code, model, source } = await shapewrightFor(documents);
    const peers = { typia: await typiaFor(source), zod: zodFor(model) };
    accepting.push([name, await timeAccepting(code, peers, documents)]);
    rejecting.push([name, timeRejecting(code, peers, documents.map(damaged))]);
    guards.push([name, timeGuards(code, shapesFor(model), documents)]);
  }

  const mean = (peer) => times(geometricMean(accepting.map(([, ns]) => ns[peer] / ns.decode)));
  const peers = ["typia", "zod", "quicktype"];
  printTable(
    ["A valid document", "`decode`", "typia `is`", "zod", "quicktype"],
    [
      ...accepting.map(([name, ns]) => [name, ...row(ns, "decode", peers)]),
      ["Geometric mean", "", ...peers.map(mean)],
    ],
  );
  printTable(
    ["A faulty document", "`is`", "typia `is`", "`decode`", "typia `validate`", "zod"],
    rejecting.map(([name, ns]) => [
      name,
      ...row(ns, "is", ["typiaIs"]),
      ...row(ns, "decode", ["typia", "zod"]),
    ]),
  );
  printTable(
    ["Converting `issues` webhooks", "`decode`", "zod"],
    await converting(collections["`issues` webhooks"]),
  );
  printTable(
    ["A valid document", "`is`", "Shapes alone"],
    [
      ...guards.map(([name, ns]) => [name, ...row(ns, "is", ["shapes"])]),
      ["Geometric mean", "", times(geometricMean(guards.map(([, ns]) => ns.shapes / ns.is)))],
    ],
  );
}

async function timeAccepting({ decodeRoot }, { typia, zod }, documents) {
  const convert = await quicktypeFor(documents);
  return timeEach(documents, true, {
    decode: (document) => decodeRoot(document).ok,
    typia: typia.is,
    zod: (document) => zod.safeParse(document).success,
    quicktype: (document) => convert(document) !== undefined,
  });
}

function timeRejecting({ isRoot, decodeRoot }, { typia, zod }, documents) {
  return timeEach(documents, false, {
    is: isRoot,
    typiaIs: typia.is,
    decode: (document) => decodeRoot(document).error.issues.length === 0,
    typia: (document) => typia.validate(document).errors.length === 0,
    zod: (document) => zod.safeParse(document).error.issues.length === 0,
  });
}

function timeGuards({ isRoot }, shapes, documents) {
  // A guard that took everything would look fast.
  deepStrictEqual(documents.map(damaged).filter(shapes), []);
  return timeEach(documents, true, { is: isRoot, shapes });
}

async function converting(documents) {
  const modes = {
    "`--dates date`": { dates: "date" },
    "`--unknown-keys strip`": { unknownKeys: "strip" },
    "`--camel-case`": { camelCase: true },
  };
  const rows = [];
  for (const [name, options] of Object.entries(modes)) {
    const { code, model } = await shapewrightFor(documents, options);
    const zod = zodFor(model, options);
    for (const document of documents)
      deepStrictEqual(code.mustDecodeRoot(document), zod.parse(document));
    const ns = timeEach(documents, true, {
      decode: (document) => code.decodeRoot(document).ok,
      zod: (document) => zod.safeParse(document).success,
    });
    rows.push([name, ...row(ns, "decode", ["zod"])]);
  }
  return rows;
}

/** A copy whose last string or number, at whatever depth, is a boolean. */
function damaged(document) {
  const copy = JSON.parse(JSON.stringify(document));
  const damage = (parent) =>
    Object.keys(parent).findLast((key) => {
      const value = parent[key];
      if (typeof value === "string" || typeof value === "number") return (parent[key] = true);
      return typeof value === "object" && value !== null && damage(value) !== undefined;
    });
  damage(copy);
  return copy;
}

const figure = (number) => Number(number.toPrecision(number < 10 ? 2 : 3)).toLocaleString("en");
const times = (ratio) => `${figure(ratio)}×`;

/** Our time, and each peer's as a multiple of it. */
const row = (ns, ours, peers) => [
  `${figure(ns[ours])} ns`,
  ...peers.map((peer) => times(ns[peer] / ns[ours])),
];
