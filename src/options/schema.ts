// Checks config files and the options of the library's functions, with Zod.
import { z } from "zod";
import { ShapewrightError } from "../errors.ts";
import { formatRelativePath } from "../model/path.ts";
import { defaultOf } from "./resolve.ts";
import { didYouMean } from "./suggest.ts";
import {
  GENERATE_OPTIONS,
  LEARN_OPTIONS,
  type OptionSpec,
  type OptionTable,
  PLACE_OPTIONS,
  READ_OPTIONS,
  RUN_OPTIONS,
  TARGET_OPTIONS,
  VALIDATE_OPTIONS,
} from "./table.ts";

const texts = z.union([z.string(), z.array(z.string())], "expected a string or a list of strings");
const path = z.string().min(1, "expected a path, got an empty string");
const paths = z.union([path, z.array(path).min(1)], "expected a path or a list of paths");

function schemaOf(spec: OptionSpec): z.ZodType {
  switch (spec.kind) {
    case "switch":
      return z.boolean();
    case "choice":
      return z.enum(spec.choices);
    case "text":
      return z.string();
    case "number":
      return z.number().positive();
    case "list":
      return texts;
    case "paths":
      return paths;
    case "subset": {
      const expected = `expected a list of ${spec.choices.join(", ")}`;
      return z.union([z.string(), z.array(z.enum(spec.choices))], expected);
    }
    case "pairs": {
      const expected = "expected a string, a number or a boolean";
      const scalar = z.union([z.string(), z.number(), z.boolean()], expected);
      return z.record(z.string(), spec.values === "texts" ? texts : scalar);
    }
  }
}

function shapeOf(table: OptionTable): Record<string, z.ZodType> {
  const entries = Object.entries(table).map(([name, spec]): [string, z.ZodType] => {
    const meta = { description: spec.description, default: defaultOf(name) };
    return [name, schemaOf(spec).optional().meta(meta)];
  });
  return Object.fromEntries(entries);
}

/** An object schema whose error names each unknown key, with `advise`'s text or a suggestion. */
function closedObject(
  shape: Record<string, z.ZodType>,
  advise: (key: string) => string | undefined = () => undefined,
): z.ZodType {
  const describe = (key: string): string =>
    `unknown key ${JSON.stringify(key)}.${advise(key) ?? didYouMean(key, Object.keys(shape))}`;
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys" ? issue.keys.map(describe).join(" ") : undefined,
  });
}

const sampleShape = {
  samples: paths.optional().describe("Files, folders, globs or URLs, as on the command line."),
  types: z.record(z.string(), paths).optional().describe("The samples of each root type."),
};

const targetShape = {
  ...sampleShape,
  ...shapeOf({ ...PLACE_OPTIONS, ...TARGET_OPTIONS }),
  out: path.describe(PLACE_OPTIONS.out.description),
};

const targetSchema = closedObject(targetShape, (key) =>
  Object.hasOwn(RUN_OPTIONS, key) ? " It belongs on the command line." : undefined,
);

const cwd = z.string().optional();
const { check: _check, force: _force, ...readingSettings } = RUN_OPTIONS;

const validateShape = {
  cwd,
  payloads: paths,
  ...shapeOf({ ...VALIDATE_OPTIONS, name: PLACE_OPTIONS.name, lock: PLACE_OPTIONS.lock }),
  ...shapeOf({ ...TARGET_OPTIONS, ...readingSettings }),
};

const SCHEMAS = {
  config: closedObject(
    {
      $schema: z.string().optional(),
      targets: z
        .array(targetSchema)
        .min(1, "expected at least one target")
        .describe("Each output, with the samples that it is generated from."),
    },
    (key) => (Object.hasOwn(targetShape, key) ? ` It belongs in one of "targets".` : undefined),
  ),
  generate: closedObject({
    types: z.record(z.string(), z.array(z.unknown()).min(1, "expected at least one sample")),
    lock: z.string().optional(),
    ...shapeOf({ out: PLACE_OPTIONS.out, ...GENERATE_OPTIONS }),
  }),
  generateFromText: closedObject({
    texts: z.record(z.string(), z.string()),
    lock: z.string().optional(),
    ...shapeOf({
      name: PLACE_OPTIONS.name,
      out: PLACE_OPTIONS.out,
      select: READ_OPTIONS.select,
      skipInvalid: READ_OPTIONS.skipInvalid,
      ...GENERATE_OPTIONS,
    }),
  }),
  run: closedObject({
    cwd,
    ...sampleShape,
    ...shapeOf({ ...PLACE_OPTIONS, ...TARGET_OPTIONS, ...RUN_OPTIONS }),
  }),
  validate: closedObject(validateShape),
  learn: closedObject({ ...validateShape, ...shapeOf(LEARN_OPTIONS) }),
};

/** Throws one error that lists every wrong or unknown key of `value`. */
export function checkOptions(kind: keyof typeof SCHEMAS, value: unknown, label: string): void {
  const { error } = SCHEMAS[kind].safeParse(value, { error: describeIssue });
  if (error === undefined) return;
  // A misspelt key also shows as a missing one, so it goes first.
  const rank = (issue: z.core.$ZodIssue): number => (issue.code === "unrecognized_keys" ? 0 : 1);
  const lines = error.issues
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ path, message }) => {
      const place = formatRelativePath(path.filter((step) => typeof step !== "symbol"));
      return [label, place, message].filter(Boolean).join(": ");
    });
  throw new ShapewrightError(lines.join("\n"));
}

/** The JSON Schema of a config file, for editors. */
export function configJsonSchema(): object {
  return { title: "shapewright config", ...z.toJSONSchema(SCHEMAS.config, { target: "draft-7" }) };
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "invalid_value") {
    const choices = issue.values.map(String);
    const given = issue.input;
    const expected = `expected one of ${choices.join(", ")}`;
    if (typeof given !== "string") return expected;
    return `${expected}, got ${JSON.stringify(given)}.${didYouMean(given, choices)}`;
  }
  if (issue.code !== "invalid_type") return undefined;
  const expected = `expected ${issue.expected === "record" ? "object" : issue.expected}`;
  if (issue.input === undefined) return `missing; ${expected}`;
  const kind = issue.input === null ? "null" : typeof issue.input;
  return `${expected}, got ${Array.isArray(issue.input) ? "array" : kind}`;
}
