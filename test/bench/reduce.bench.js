// Why large input is checked by compiled closures, and not by the walk that `validate` and `learn` use.
import { infer } from "../../dist/src/infer/infer.js";
import { DEFAULT_INFER_OPTIONS } from "../../dist/src/options/options.js";
import { check } from "../../dist/src/reduce/checker.js";
import { compileModel } from "../../dist/src/reduce/compile.js";
import { createTracker } from "../../dist/src/reduce/examples.js";
import { noveltiesIn } from "../../dist/src/validate/novelties.js";
import { collections } from "./collections.js";
import { geometricMean, printTable, race } from "./harness.js";

export default function () {
  const times = collections().map(({ name, documents }) => [name, timesOf(documents)]);
  const columns = [
    ({ closures, parse }) => closures / parse,
    ({ walk, parse }) => walk / parse,
    ({ walk, closures }) => walk / closures,
  ];
  const row = (name, ratioBy) => [name, ...columns.map((ratio) => `${ratioBy(ratio).toFixed(2)}×`)];
  printTable(
    ["Documents", "Closures / `JSON.parse`", "Walk / `JSON.parse`", "Walk / closures"],
    [
      ...times.map(([name, time]) => row(name, (ratio) => ratio(time))),
      row("Geometric mean", (ratio) => geometricMean(times.map(([, time]) => ratio(time)))),
    ],
  );
}

function timesOf(documents) {
  const texts = documents.map((document) => JSON.stringify(document));
  const values = texts.map((text) => JSON.parse(text));
  const samples = values.map((value) => ({ value, origin: { source: "" } }));
  const { model } = infer([{ name: "Root", nameIsGiven: true, samples }], DEFAULT_INFER_OPTIONS);
  const tracker = createTracker();
  const [checker] = compileModel(model, tracker, false);
  // Deep in a large input, there are ample examples of everything.
  for (let round = 0; round < 100; round++)
    for (const value of values) {
      tracker.unit++;
      check(checker, value);
    }
  tracker.mode = "probe";
  const root = { kind: "ref", name: "Root" };
  return race({
    parse: () => texts.map((text) => JSON.parse(text)),
    closures: () => values.map((value) => check(checker, value)),
    walk: () => values.map((value) => noveltiesIn({ model, ignoreKeyCase: false }, root, value)),
  });
}
