import ts from "typescript";
import { expect, it } from "vitest";
import { readTemplate, templateNames } from "../../../src/emit/templates.ts";
import { loadLibrary, namesUsedBy, snippetText } from "../../../src/emit/typescript/library.ts";
import { typeErrors } from "../../support/compile.ts";

// The library splits the templates without a parser. These tests hold it to what a compiler finds.

const { snippets } = loadLibrary(false);

it("takes each declaration of the runtime whole", () => {
  const declarations = templateNames("runtime").flatMap((name) =>
    ts
      .createSourceFile(name, readTemplate("runtime", name), ts.ScriptTarget.ES2022, true)
      .statements.filter((statement) => !ts.isImportDeclaration(statement))
      .map((statement) => `${statement.getText().replace(/^export /, "")}\n`),
  );
  const parts = [...snippets.values()].flatMap((snippet) => snippet.parts);
  expect(parts.map(({ code }) => code).sort()).toEqual(declarations.sort());
});

it("knows exactly what each helper uses", () => {
  const files = [...snippets.values()].map((snippet, index, all) => {
    const imports = namesUsedBy(snippet).map((name) => {
      const source = all.findIndex((other) => other.name === name);
      return `import ${all[source].isType ? "type " : ""}{ ${name} } from "./${source}.js";\n`;
    });
    return { path: `${index}.ts`, text: imports.join("") + snippetText(snippet, true, new Map()) };
  });
  expect(typeErrors(files)).toEqual([]);
});
