// Accessors by path: a warm call beside a chain of checks, and what their types cost the compiler.
import { strictEqual } from "node:assert";
import fs from "node:fs";
import path from "node:path";
import { compileFunction } from "node:vm";
import { collections } from "./collections.js";
import { shapewrightFor } from "./decoders.js";
import {
  median,
  printTable,
  PROJECT_FOLDER,
  scratchFolder,
  timeEach,
  timeProcess,
} from "./harness.js";

const PATHS = { accessorStyle: "paths" };
const TSC = path.join(PROJECT_FOLDER, "node_modules/typescript/bin/tsc");
const CALLS = 200;

export default async function () {
  const documentsOf = (start) =>
    JSON.parse(JSON.stringify(collections().find(({ name }) => name.startsWith(start)).documents));
  const [issues, trees] = [documentsOf("GitHub `issues`"), documentsOf("Syntax trees")];
  printTable(
    ["A warm call", "`…OrDefault`", "By hand", "By hand, own keys only"],
    [
      ...(await timeCalls(issues, [
        ["sender", "login"],
        ["repository", "owner", "login"],
        ["issue", "labels", 0, "name"],
      ])),
      ...(await timeCalls(trees, [["body", 0, "id", "name"]])),
    ],
  );
  printTable(
    ["`tsc --noEmit`", "The output alone", `With ${CALLS} paths`, "Each path"],
    [
      ["`issues` webhooks", ...(await timeCompiler(issues))],
      ["Syntax trees", ...(await timeCompiler(trees))],
    ],
  );
}

const spelled = (steps) =>
  steps
    .map((step, at) => (typeof step === "number" ? `[${step}]` : at === 0 ? step : `.${step}`))
    .join("");

/** The checks that a careful person would write on the way to a string. */
function byHand(steps, isOwnOnly) {
  const lines = steps.map((step) => {
    const key = JSON.stringify(step);
    const misfits = [
      typeof step === "number"
        ? "!Array.isArray(value)"
        : 'typeof value !== "object" || value === null || Array.isArray(value)',
      ...(isOwnOnly ? [`!Object.hasOwn(value, ${key})`] : []),
    ];
    return `if (${misfits.join(" || ")}) return "";\nvalue = value[${key}];`;
  });
  return compileFunction(`${lines.join("\n")}\nreturn typeof value === "string" ? value : "";`, [
    "value",
  ]);
}

async function timeCalls(all, paths) {
  const { code } = await shapewrightFor(all, PATHS);
  const isFound = (read, ...args) =>
    compileFunction(
      `return (value) => read(${["value", ...args].join(", ")}) !== ""; // ${Math.random()}`,
      ["read"],
    )(read);
  return paths.map((steps) => {
    const documents = all.filter(isFound(byHand(steps)));
    const ns = timeEach(documents, true, {
      ours: isFound(code.getFromRootOrDefault, JSON.stringify(spelled(steps)), '""'),
      plain: isFound(byHand(steps, false)),
      own: isFound(byHand(steps, true)),
    });
    return [
      `\`${spelled(steps)}\``,
      ...[ns.ours, ns.plain, ns.own].map((time) => `${time.toFixed(1)} ns`),
    ];
  });
}

function pathsIn(value, steps = []) {
  if (typeof value !== "object" || value === null) return [spelled(steps)];
  const entries = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value).filter(([key]) => /^\w+$/.test(key));
  return entries.flatMap(([step, part]) => pathsIn(part, [...steps, step]));
}

async function timeCompiler(documents) {
  const { source } = await shapewrightFor(documents, PATHS);
  const all = [...new Set(documents.flatMap((document) => pathsIn(document)))];
  const paths = Array.from(
    { length: CALLS },
    (_, index) => all[Math.floor((index * all.length) / CALLS)],
  );
  strictEqual(new Set(paths).size, CALLS);

  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, "root.ts"), source);
  const [alone, used] = [[], paths].map((some) => {
    const calls = some.map((one) => `root.mustGetFromRoot(null, "${one}");`);
    fs.writeFileSync(
      path.join(folder, "use.ts"),
      ['import * as root from "./root.js";', ...calls].join("\n"),
    );
    const run = () =>
      timeProcess([TSC, "--noEmit", "--strict", "--lib", "es2020", "use.ts"], folder).ms;
    return median(Array.from({ length: 5 }, run));
  });
  return [
    `${alone.toFixed(0)} ms`,
    `${used.toFixed(0)} ms`,
    `${((used - alone) / CALLS).toFixed(1)} ms`,
  ];
}
