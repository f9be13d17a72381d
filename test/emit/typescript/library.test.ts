import { format } from "prettier";
import { expect, it } from "vitest";
import { loadLibrary, snippetsFor } from "../../../src/emit/typescript/library.ts";
import { snippetText } from "../../../src/emit/typescript/statements.ts";
import { typeErrors } from "../../support/compile.ts";

const library = loadLibrary(true);
const templates = [...library.templates.values()];
const runtime = templates.filter(({ folder }) => folder === "runtime");
const asNamed = ({ name }) => name;

function moduleOf(names, spell = asNamed) {
  return snippetsFor(library, names)
    .map((snippet) => snippetText(snippet, names.includes(snippet.name), spell))
    .join("\n");
}

const piecesOf = (code) => code.flatMap((piece) => [piece, ...piecesOf(piece.code ?? [])]);
const piecesIn = ({ parts }) => parts.flatMap(({ code }) => piecesOf(code));

it("can spell every top-level and global name in another way", () => {
  const respelled = ({ origin, name }) => (origin === "global" ? `globalThis.${name}` : `${name}_`);
  expect(
    typeErrors([{ path: "all.ts", text: moduleOf(templates.map(asNamed), respelled) }]),
  ).toEqual([]);
});

it("compiles each helper alone, and with each of its optional lines", () => {
  const selections = runtime.flatMap((template) => {
    const features = piecesIn(template).flatMap((piece) => piece.anyOf ?? []);
    const sources = features.map((feature) =>
      runtime.find(
        (other) =>
          other.name === feature ||
          piecesIn(other).some((piece) => piece.kind === "feature" && piece.name === feature),
      ),
    );
    expect(sources, `what ${template.name} asks for`).not.toContain(undefined);
    return [[template.name], ...sources.map((source) => [template.name, source!.name])];
  });
  const files = selections.map((names, index) => ({
    path: `${index}-${names.join("-")}.ts`,
    text: moduleOf(names),
  }));
  expect(typeErrors(files)).toEqual([]);
});

it("leaves out the members that nothing reads, and the lines for shapes that nothing makes", () => {
  expect(moduleOf(["arrayOf"])).not.toContain("itemAt");
  expect(moduleOf(["encodeWith"])).not.toContain("itemAt");
  expect(moduleOf(["arrayOf", "encodeWith"]).match(/itemAt/g)!.length).toBeGreaterThan(2);
  expect(moduleOf(templates.map(asNamed))).not.toContain("@if");
});

// A signature that only `export` makes too long fails here. Shorten it, or make it longer.
it("keeps Prettier's layout of each private one without its export", async () => {
  const snippets = snippetsFor(library, templates.map(asNamed));
  const text = snippets
    .map((snippet) => snippetText(snippet, library.requiredNames.has(snippet.name), asNamed))
    .join("\n");
  expect(text).toBe(await format(text, { parser: "typescript", printWidth: 100 }));
});
