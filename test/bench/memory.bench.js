import fs from "node:fs";
import { LAYOUTS, vegaDataset, writeLargeFile } from "./data.js";
import { formatRun, shapewright } from "./generator.js";
import { printTable } from "./harness.js";

export default function memory() {
  const { features } = vegaDataset("earthquakes");
  const layouts = {
    "A root array": LAYOUTS.array,
    "An array in an envelope": LAYOUTS.envelope,
    "JSON Lines": LAYOUTS.lines,
  };
  const rows = Object.entries(layouts).map(([name, layout]) => {
    const [usual, tenfold] = [100, 1000].map((megabytes) => {
      const file = writeLargeFile(features, megabytes, layout);
      const run = shapewright(file);
      fs.rmSync(file);
      return run;
    });
    return [name, formatRun(usual), formatRun(tenfold), `${(tenfold.ms / usual.ms).toFixed(1)}×`];
  });
  printTable(["Layout", "100 MB", "1 GB", "Growth in time"], rows);
}
