import get from "lodash/get.js";
import has from "lodash/has.js";
import {
  flatten,
  formatPath,
  getString,
  getStringOrDefault,
} from "../../dist/templates/dynamic/index.js";
import { webhookExamples } from "./data.js";
import { printTable, race } from "./harness.js";

/** Every string of some real payloads. There are few enough paths for lodash to cache them all. */
const reads = webhookExamples("issues").flatMap((data) =>
  flatten(data)
    .filter(({ value }) => typeof value === "string")
    .map(({ path }) => {
      const text = formatPath(path).slice("$.".length);
      return { data, keys: path, text, absent: text.replace(/\w+$/, "absent") };
    }),
);

// Each has a loop of its own, as it would in a program: a shared one could not be inlined.
const RACES = {
  'Path as text, `"issue.user.login"`': {
    ours() {
      let length = 0;
      for (const { data, text } of reads) length += getString(data, text).value.length;
      return length;
    },
    lodash() {
      let length = 0;
      for (const { data, text } of reads) length += get(data, text).length;
      return length;
    },
  },
  "Absent, with a default": {
    ours() {
      let length = 0;
      for (const { data, absent } of reads) length += getStringOrDefault(data, absent, "-").length;
      return length;
    },
    lodash() {
      let length = 0;
      for (const { data, absent } of reads) length += get(data, absent, "-").length;
      return length;
    },
  },
  "Path as an array": {
    ours: readByKeys,
    lodash() {
      let length = 0;
      for (const { data, keys } of reads) length += get(data, keys).length;
      return length;
    },
  },
  "The same, with lodash's `has` for own keys": {
    ours: readByKeys,
    lodash() {
      let length = 0;
      for (const { data, keys } of reads) length += has(data, keys) ? get(data, keys).length : 0;
      return length;
    },
  },
};

function readByKeys() {
  let length = 0;
  for (const { data, keys } of reads) length += getString(data, keys).value.length;
  return length;
}

export default function dynamic() {
  const rows = Object.entries(RACES).map(([name, contenders]) => {
    if (contenders.ours() !== contenders.lodash()) throw new Error(`${name}: the results differ.`);
    const times = race(contenders);
    const perRead = [times.ours, times.lodash].map((ns) => `${(ns / reads.length).toFixed(0)} ns`);
    return [name, ...perRead, (times.ours / times.lodash).toFixed(2)];
  });
  printTable(["One read", "shapewright", "lodash `get`", "Of lodash's time"], rows);
}
