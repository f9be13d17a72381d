// The page's example through both tools. quicktype-core is the library behind quicktype's command.
import { InputData, jsonInputForTargetLanguage, quicktype } from "quicktype-core";
import { expect, test } from "vitest";
import { load } from "../support/compile.ts";
import { createProject } from "../support/project.ts";
import { readPage, tableRows, titled } from "./markdown.ts";

const PAGE = readPage("docs/from-quicktype.md");
const SAMPLE = titled(PAGE, "shelter.json");

async function fromQuicktype(rendererOptions = {}) {
  const input = jsonInputForTargetLanguage("typescript");
  await input.addSource({ name: "Shelter", samples: [SAMPLE] });
  const inputData = new InputData();
  inputData.addInput(input);
  const { lines } = await quicktype({ inputData, lang: "typescript", rendererOptions });
  return lines.join("\n");
}

async function fromShapewright(...flags: string[]) {
  const project = createProject({ "shelter.json": SAMPLE });
  await project.shapewright([.../`npx shapewright (.*?)`/.exec(PAGE)[1].split(" "), ...flags]);
  return project.read("shelter.ts");
}

const exportsOf = (text) => load([{ path: "index.ts", text }]);

function verdict(parse, pet) {
  try {
    parse(`{"pets": [${pet}]}`);
    return "accepts";
  } catch {
    return "rejects";
  }
}

test("each tool writes the types that the page shows", async () => {
  const merged = titled(PAGE, "from quicktype");
  expect(await fromQuicktype()).toContain(merged);
  expect(await fromShapewright()).toContain(titled(PAGE, "shelter.ts"));

  const unspaced = (text) => text.replaceAll(" ", "");
  expect(unspaced(await fromShapewright("--no-unions"))).toContain(unspaced(merged));
});

test("each tool accepts the payloads that the page says", async () => {
  const { Convert } = exportsOf(await fromQuicktype());
  const { mustParseShelter } = exportsOf(await fromShapewright());
  const rows = tableRows(PAGE, "A pet in the payload");
  expect(rows.length).toBeGreaterThan(0);
  expect(
    rows.map(([pet]) => [pet, verdict(Convert.toShelter, pet), verdict(mustParseShelter, pet)]),
  ).toEqual(rows);
});

test("the functions that the page names exist", async () => {
  const { Convert } = exportsOf(await fromQuicktype({ converters: "all-objects" }));
  for (const name of PAGE.match(/(?<=`Convert\.)\w+/g)) expect(Convert).toHaveProperty(name);
  const ours = exportsOf(await fromShapewright());
  for (const name of PAGE.match(/(?<=`)\w+(?=\()/g)) expect(ours).toHaveProperty(name);
});

test("the flags that the page gives for shapewright exist", async () => {
  const { stdout } = await createProject().shapewright(["--help"]);
  const flags = tableRows(PAGE, "quicktype").flatMap(
    ([, ...ours]) => ours.join(" ").match(/--[\w-]+/g) ?? [],
  );
  expect(flags.length).toBeGreaterThan(10);
  for (const flag of flags) expect(stdout).toContain(`${flag} `);
});
