import fs from "node:fs";
import path from "node:path";
import { webhookExamples } from "./data.js";
import { inTurns, newProject, quicktype, shapewright } from "./generator.js";
import { printTable, scratchFolder, timeProcess } from "./harness.js";

export default function small() {
  const file = path.join(scratchFolder(), "issue.json");
  fs.writeFileSync(file, JSON.stringify(webhookExamples("issues")[0]));
  const project = newProject();
  shapewright(file, project);

  const commands = {
    quicktype: () => quicktype(file),
    "shapewright, cold": () => shapewright(file),
    "shapewright, unchanged": () => shapewright(file, project),
    "Node alone": () => timeProcess(["-e", "0"]),
  };
  const runs = inTurns(9, Object.values(commands));
  printTable(
    ["One payload", "Time", "Of quicktype's"],
    Object.keys(commands).map((name, at) => {
      const { ms } = runs[at];
      return [name, `${ms.toFixed(0)} ms`, (ms / runs[0].ms).toFixed(2)];
    }),
  );
}
