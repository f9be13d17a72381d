// The commands that the generator's benchmarks time.
import fs from "node:fs";
import path from "node:path";
import { median, QUICKTYPE, scratchFolder, SHAPEWRIGHT, timeProcess } from "./harness.js";

/** A project with a place for the cache. */
export function newProject() {
  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  fs.mkdirSync(path.join(folder, "node_modules"));
  return folder;
}

export const shapewright = (file, project = newProject()) =>
  timeProcess([SHAPEWRIGHT, file, "--name", "Root", "-o", "root.ts"], project);

export const quicktype = (file) => timeProcess([QUICKTYPE, file, "-t", "Root", "-o", "root.ts"]);

export const parseOnly = (file) =>
  timeProcess(["-e", 'JSON.parse(fs.readFileSync(process.argv[1], "utf8"))', file]);

/** Runs the commands in turn, and gives the median time and memory of each. */
export function inTurns(rounds, commands) {
  const runs = Array.from({ length: rounds }, () => commands.map((command) => command()));
  return commands.map((_, at) => ({
    ms: median(runs.map((run) => run[at].ms)),
    megabytes: median(runs.map((run) => run[at].megabytes)),
  }));
}

export const formatRun = ({ ms, megabytes }) =>
  `${(ms / 1000).toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
