import fs from "node:fs";
import path from "node:path";
import { webhookExamples } from "./data.js";
import { formatRun, inTurns, newProject } from "./generator.js";
import { printTable, SHAPEWRIGHT, timeProcess } from "./harness.js";

const PACKAGES = 50;
const EVENTS = ["issues", "push", "release", "label", "star"];

const CONFIG = `import { defineConfig } from "shapewright";

export default defineConfig({ targets: [{ out: "src/generated", types: { Payload: "samples" } }] });
`;

/** Each package has a TypeScript config, and up to five of GitHub's webhook examples. */
function newWorkspace() {
  const root = newProject();
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  };
  write("package.json", JSON.stringify({ workspaces: ["packages/*"] }));
  const examples = EVENTS.map((event) => webhookExamples(event).slice(0, 5));
  for (let at = 0; at < PACKAGES; at++) {
    write(`packages/${at}/package.json`, "{}");
    write(`packages/${at}/shapewright.config.ts`, CONFIG);
    for (const [index, example] of examples[at % EVENTS.length].entries()) {
      write(`packages/${at}/samples/${index}.json`, JSON.stringify(example));
    }
  }
  return root;
}

const together = (root) => timeProcess([SHAPEWRIGHT, "--workspaces"], root);

function oneByOne(root) {
  const runs = Array.from({ length: PACKAGES }, (_, at) =>
    timeProcess([SHAPEWRIGHT], path.join(root, `packages/${at}`)),
  );
  return {
    ms: runs.reduce((sum, { ms }) => sum + ms, 0),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

export default function workspaces() {
  const warm = newWorkspace();
  const separately = [oneByOne(warm), oneByOne(warm)];
  const runs = inTurns(3, [() => together(newWorkspace()), () => together(warm)]);
  printTable(
    [`${PACKAGES} packages`, "`--workspaces`", "A process for each", "Times as fast"],
    ["Cold", "Unchanged"].map((name, at) => [
      name,
      formatRun(runs[at]),
      formatRun(separately[at]),
      (separately[at].ms / runs[at].ms).toFixed(1),
    ]),
  );
}
