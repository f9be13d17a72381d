// Generation where no document repeats, so that most of the work is inference and printing.
import fs from "node:fs";
import path from "node:path";
import { collections } from "./collections.js";
import { webhookEvents, webhookExamples } from "./data.js";
import { formatRun, inTurns, newProject } from "./generator.js";
import { printTable, QUICKTYPE, scratchFolder, SHAPEWRIGHT, timeProcess } from "./harness.js";

const MAX_DOCUMENTS = 300;

export default function varied() {
  const inputs = {
    "The eight collections": collections().map(({ documents }, at) => [
      `set${at}`,
      documents.slice(0, MAX_DOCUMENTS),
    ]),
    "Every GitHub webhook": webhookEvents().map((event) => [event, webhookExamples(event)]),
  };
  const rows = Object.entries(inputs).map(([name, sets]) => {
    const folder = scratchFolder();
    const files = sets.map(([stem, documents]) => {
      const file = path.join(folder, `${stem}.json`);
      fs.writeFileSync(file, JSON.stringify(documents));
      return file;
    });
    const megabytes = files.reduce((sum, file) => sum + fs.statSync(file).size / 1e6, 0);
    const commands = [SHAPEWRIGHT, QUICKTYPE].map(
      (bin) => () => timeProcess([bin, ...files, "-o", "root.ts"], newProject()),
    );
    const [own, peer] = inTurns(5, commands);
    return [
      `${name}, ${megabytes.toFixed(1)} MB`,
      formatRun(own),
      formatRun(peer),
      `${(peer.ms / own.ms).toFixed(1)}×`,
    ];
  });
  printTable(["Varied input", "shapewright", "quicktype", "Speed-up"], rows);
}
