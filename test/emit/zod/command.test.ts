import { expect, test } from "vitest";
import { compileAndLoad } from "../../support/compile.ts";
import { createProject, REPOSITORY } from "../../support/project.ts";

const pets = [
  { type: "cat", lives: 9 },
  { type: "dog", breed: "pug" },
];

test("the command writes schemas that run, and checks them", async () => {
  const project = createProject({ "shelter.json": { pets } });
  const args = ["shelter.json", "--lang", "zod", "--tolerant", "-o", "shelter.ts"];
  const { status, stderr } = await project.shapewright(args);
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("does not follow")]);
  const { PetSchema } = compileAndLoad([{ path: "shelter.ts", text: project.read("shelter.ts") }]);
  expect(PetSchema.parse({ type: "fox" })).toEqual({ type: "$unknown", original: { type: "fox" } });
  expect((await project.shapewright([...args, "--check"])).status).toBe(0);
});

test("under the lock, a renamed type keeps its old schema", async () => {
  const project = createProject({ "shelter.json": { pets } });
  const args = ["shelter.json", "--lang", "zod", "--lock", "lock.json", "-o", "schemas/"];
  await project.shapewright(args);
  await project.shapewright([...args, "--hint", "$.pets[*]=name:Animal"]);
  const schemas = compileAndLoad([{ path: "models.ts", text: project.read("schemas/models.ts") }]);
  expect(schemas.PetSchema.parse(pets[0])).toEqual(pets[0]);
  expect(schemas.PetSchema).toBe(schemas.AnimalSchema);
});

test("with recursive types written out, the declaration file keeps them", async () => {
  const reply = (...replies: object[]) => ({ text: "a", replies });
  const project = createProject({ "comment.json": reply(reply(reply(), reply(reply())), reply()) });
  project.link("zod");
  const option = ["--lang-option", "recursive-types=written"];
  await project.shapewright(["comment.json", "--lang", "zod", ...option, "-o", "comment.ts"]);
  const flags = "--strict --skipLibCheck --module nodenext --declaration comment.ts".split(" ");
  const tsc = `${REPOSITORY}node_modules/typescript/bin/tsc`;
  expect((await project.start(process.execPath, [tsc, ...flags]).done).stdout).toBe("");
  expect(project.read("comment.d.ts")).toContain("replies: CommentPayload[];");
  expect(project.read("comment.d.ts")).not.toContain("any");
});

test.each(["api.js", "api.d.ts", "api.json"])("%s cannot hold them", async (out) => {
  const project = createProject({ "shelter.json": { pets } });
  const { status, stderr } = await project.shapewright([
    "shelter.json",
    "--lang",
    "zod",
    "-o",
    out,
  ]);
  expect([status, project.has(out)]).toEqual([2, false]);
  expect(stderr).toContain(`${out} cannot hold Zod schemas`);
});
