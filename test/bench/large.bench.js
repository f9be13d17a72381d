import fs from "node:fs";
import { LAYOUTS, vegaDataset, webhookExamples, writeLargeFile } from "./data.js";
import { formatRun, inTurns, parseOnly, quicktype, shapewright } from "./generator.js";
import { printTable } from "./harness.js";

export default function large() {
  const collections = {
    "GitHub issue events": webhookExamples("issues"),
    "USGS earthquakes": vegaDataset("earthquakes").features,
  };
  const rows = Object.entries(collections).map(([name, documents]) => {
    const file = writeLargeFile(documents, 100, LAYOUTS.array);
    const commands = [shapewright, quicktype, parseOnly].map((command) => () => command(file));
    const [own, peer, floor] = inTurns(3, commands);
    fs.rmSync(file);
    return [name, ...[own, peer, floor].map(formatRun), `${(peer.ms / own.ms).toFixed(1)}×`];
  });
  printTable(["100 MB array", "shapewright", "quicktype", "`JSON.parse` alone", "Speed-up"], rows);
}
