import { format, resolveConfig } from "prettier";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { defaultOf } from "../../src/options/resolve.ts";
import { configJsonSchema } from "../../src/options/schema.ts";
import * as table from "../../src/options/table.ts";
import { REPOSITORY } from "../support/project.ts";

const INTRODUCTION = `# Options

<!-- Generated from src/options/table.ts by \`npm run reference\`. -->

An option has one name: kebab-case on the command line, and camelCase in a target of the
[config](config.md) and in the [API](api.md). A switch is turned off with \`--no-\`: \`--no-unions\` is
\`unions: false\`. A flag marked … may be repeated. \`--hint\` and \`--lang-option\` each take one pair,
and \`hints\` and \`langOptions\` an object of them. With a config, a flag overrules every target.
`;

const SECTIONS: [heading: string, note: string, options: table.OptionTable, hasKey: boolean][] = [
  ["Target", "A config's target has `samples` or `types` too.", table.PLACE_OPTIONS, true],
  ["Reading", "See [input](input.md).", table.READ_OPTIONS, true],
  ["Inference", "See [inference](inference.md) and [hints](hints.md).", table.INFER_OPTIONS, true],
  ["Code", "See [the generated code](generated-code.md).", table.CODE_OPTIONS, true],
  [
    "Files",
    "See [the command](cli.md#fitting-the-project) and [other languages](other-languages.md).",
    table.OPTION_GROUPS.Files,
    true,
  ],
  ["Run", "For the command and `run()`; a config cannot set them.", table.RUN_OPTIONS, true],
  ["learn", "It takes those of `validate` too. See [learn](learn.md).", table.LEARN_OPTIONS, true],
  ["The command only", "`--help` and `--version` work too.", table.COMMAND_OPTIONS, false],
  ["validate", "See [validate](validate.md).", table.VALIDATE_OPTIONS, true],
  ["explain", "See [the command](cli.md#explain).", table.EXPLAIN_OPTIONS, false],
  ["playground", "See [the playground](playground.md).", table.PLAYGROUND_OPTIONS, false],
  ["explain and validate", "The report goes to stdout.", table.REPORT_OPTIONS, false],
];

function flagOf(name: string, spec: table.OptionSpec) {
  const flag = `${defaultOf(name) === true ? "--[no-]" : "--"}${table.flagName(name, spec)}`;
  const choices = spec.kind === "choice" ? spec.choices.join("\\|") : "forms";
  const value = spec.kind === "switch" ? "" : ` ${"example" in spec ? spec.example : choices}`;
  const alias = spec.alias === undefined ? "" : `\`-${spec.alias}\`, `;
  return `${alias}\`${flag}${value}\`${spec.kind === "list" || spec.kind === "pairs" ? " …" : ""}`;
}

function defaultCell(name: string, spec: table.OptionSpec) {
  const value = defaultOf(name) ?? (spec.kind === "switch" ? false : "");
  const text = typeof value === "string" ? value : JSON.stringify(value).replace(/["[\]{}]/g, "");
  return text === "" ? "" : `\`${text}\``;
}

function referencePage() {
  const sections = SECTIONS.map(([heading, note, options, hasKey]) => {
    const rows = Object.entries(options).map(([name, spec]) => {
      const forms = spec.kind === "subset" ? ` Any of \`${spec.choices.join("`, `")}\`.` : "";
      const key = hasKey ? [`\`${name}\``] : [];
      return [flagOf(name, spec), ...key, defaultCell(name, spec), spec.description + forms];
    });
    const head = ["Flag", ...(hasKey ? ["Key"] : []), "Default", "Meaning"];
    const lines = [head, head.map(() => "-"), ...rows].map((cells) => `|${cells.join("|")}|`);
    return `## ${heading}\n\n${note}\n\n${lines.join("\n")}\n`;
  });
  return [INTRODUCTION, ...sections].join("\n");
}

test.each([
  ["docs/options.md", referencePage()],
  ["config.schema.json", JSON.stringify(configJsonSchema())],
])("%s is current; `npm run reference` writes it", async (name, text) => {
  const filepath = join(REPOSITORY, name);
  const formatted = await format(text, { ...(await resolveConfig(filepath)), filepath });
  await expect(formatted).toMatchFileSnapshot(filepath);
});

test("the reference has every flag of the help", () => {
  const page = referencePage();
  const specs = Object.values<table.OptionTable>(table.OPTION_GROUPS).flatMap(Object.entries);
  expect(specs.filter(([name, spec]) => !page.includes(flagOf(name, spec)))).toEqual([]);
});

test("an editor's validator judges configs by the JSON Schema", () => {
  const accepts = new Ajv({ allowUnionTypes: true }).compile(configJsonSchema());
  const target = { out: "gen", types: { Order: "o.json" }, hints: { "$.a": ["map"] } };
  expect(accepts({ $schema: "x", targets: [target] })).toBe(true);
  expect(accepts({ targets: [{ ...target, dates: "never" }] })).toBe(false);
  expect(accepts({ targets: [{ ...target, date: "date" }] })).toBe(false);
  expect(accepts({ targets: [{ samples: "a.json" }] })).toBe(false);
});
