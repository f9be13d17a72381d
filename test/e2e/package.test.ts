import fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { createProject, type Project, REPOSITORY } from "../support/project.ts";
import { packedTarball, shell } from "./tarball.ts";

vi.setConfig({ testTimeout: 600_000 });

const tarball = packedTarball();

const MAIN = (from: string) => `
import { getOrderTotalOrDefault, matchPet, mustDecodeShelter } from "${from}";

const { pets } = mustDecodeShelter({ name: "x", pets: [{ type: "Cat", name: "Miso", indoor: true }] });
const names = pets.map((pet) => matchPet(pet, { Cat: (cat) => cat.name, Dog: (dog) => dog.breed }));
console.log(names.join() + " " + getOrderTotalOrDefault({}, 7));
`;

const TSC_AND_NODE = "tsc && node dist/main.js";

/** A kind of project: its package type, compiler options, flags, import, and way to run. */
const CONSUMERS = {
  nodenext: ["module", { module: "nodenext" }, "--split", "./gen/index.js", TSC_AND_NODE],
  commonjs: ["commonjs", { module: "commonjs" }, "--dynamic", "./gen", TSC_AND_NODE],
  rewritten: [
    "module",
    { module: "nodenext", rewriteRelativeImportExtensions: true },
    "",
    "./gen/index.ts",
    TSC_AND_NODE,
  ],
  javascript: [
    "module",
    { module: "nodenext" },
    "--emit js",
    "./gen/index.js",
    "tsc && cp -r src/gen dist && node dist/main.js",
  ],
} as const;

function writeConsumer(
  project: Project,
  name: string,
  type: string,
  options: object,
  from: string,
) {
  const compilerOptions = { strict: true, rootDir: "src", outDir: "dist", ...options };
  project.write({
    [`${name}/package.json`]: { type },
    [`${name}/tsconfig.json`]: { compilerOptions, include: ["src"] },
    [`${name}/src/main.ts`]: MAIN(from),
  });
}

// One installation serves them all, since it takes longer than all the rest.
test("the installed package serves each kind of project", async () => {
  const project = createProject();
  fs.cpSync(join(REPOSITORY, "samples"), project.path("samples"), { recursive: true });
  await shell(project, `npm install --save-dev "${tarball()}"`);

  for (const [name, [type, options, flags, from, start]] of Object.entries(CONSUMERS)) {
    writeConsumer(project, name, type, options, from);
    await shell(project, `npx shapewright samples -o ${name}/src/gen ${flags}`);
    expect(await shell(project, start, { cwd: name }), name).toBe("Miso 7\n");
  }

  await buildsWithVite(project);
  await loadsEveryEntry(project);
});

async function buildsWithVite(project: Project) {
  const options = { module: "esnext", moduleResolution: "bundler", noEmit: true };
  writeConsumer(project, "bundled", "module", options, "./gen");
  project.write({
    "bundled/vite.config.js": `import shapewright from "shapewright/vite";
      export default {
        plugins: [shapewright({ samples: "../samples", out: "src/gen" })],
        build: { lib: { entry: "src/main.ts", formats: ["es"], fileName: "main" } },
      };`,
  });
  const output = await shell(project, `vite build && ${TSC_AND_NODE}`, { cwd: "bundled" });
  expect(output).toMatch(/Miso 7$/m);
  expect(project.read("bundled/src/gen/index.ts")).toContain('from "./types";');
}

async function loadsEveryEntry(project: Project) {
  project.write({
    "entries.ts": `
      import { defineConfig, generate } from "shapewright";
      import { mustGetString } from "shapewright/dynamic";
      import { query } from "shapewright/query";

      // @ts-expect-error: the options have their types.
      defineConfig({ targets: [{ out: "gen", samples: "samples", dates: "never" }] });
      const { files } = await generate({ types: { Order: [{ id: 1 }] } });
      console.log(mustGetString(files, "[0].path"), query({ a: 1 }, "$.a").ok);`,
    "plugins.cjs": `
      const names = ["vite", "rollup", "esbuild", "webpack"];
      console.log(names.map((name) => typeof require("shapewright/" + name).default()).join());
      console.log(require("shapewright/config.schema.json").title);`,
  });
  const compile = "tsc entries.ts --strict --module nodenext";
  expect(await shell(project, `${compile} && node entries.js`)).toMatch(/^index.ts .*true/);
  expect(await shell(project, "node plugins.cjs")).toBe(
    "object,object,object,object\nshapewright config\n",
  );
}
