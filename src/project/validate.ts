import type { RunContext, ValidateOptions, Validation } from "../api.ts";
import { distinct } from "../collections.ts";
import { ShapewrightError } from "../errors.ts";
import type { Model } from "../model/model.ts";
import { listOf, resolveOptions } from "../options/resolve.ts";
import { didYouMean } from "../options/suggest.ts";
import { validatePayloads } from "../validate/validate.ts";
import { inferTarget } from "./inspect.ts";
import { sampleSetsOf } from "./samples.ts";
import { findTargets, type Target, workingFolder } from "./targets.ts";

interface Choice {
  readonly target: Target;
  readonly model: Model;
  readonly name: string;
}

export async function validate(given: ValidateOptions, context: RunContext): Promise<Validation> {
  const payloads = listOf(given.payloads);
  if (payloads.length === 0) {
    throw new ShapewrightError("validate needs payloads: files, folders, URLs or stdin.");
  }
  if (payloads.includes("-") && listOf(given.against).includes("-")) {
    throw new ShapewrightError("stdin can hold the payloads or the samples, not both.");
  }
  const { target, model, name } = await chooseType(given, context);
  const options = resolveOptions(target.options);
  const sets = await sampleSetsOf(
    { root: workingFolder(given), inputs: [{ name, samples: payloads }] },
    // A config's headers are meant for its own URLs.
    { ...options, header: listOf(given.header) },
    context,
  );
  return validatePayloads(sets, { model, name, options }, context);
}

async function chooseType(given: ValidateOptions, context: RunContext): Promise<Choice> {
  const { against, type } = given;
  const isOneType = listOf(against).length > 0 && type === undefined;
  const name = given.name ?? (isOneType ? "Root" : undefined);
  const targets = await findTargets({ ...given, samples: against, name }, NO_TYPE);
  // A target that declares the type is the one meant, and the others need not be read.
  const declaring = targets.find(({ inputs }) =>
    inputs.some((group) => type !== undefined && group.name === type),
  );
  const roots: Choice[] = [];
  const others: Choice[] = [];
  for (const target of declaring === undefined ? targets : [declaring]) {
    const { model } = (await inferTarget(target, context)).inference;
    for (const typeName of model.definitions.keys()) {
      (model.roots.includes(typeName) ? roots : others).push({ target, model, name: typeName });
    }
  }
  return pick(type, roots, others);
}

const NO_TYPE = "validate needs a type: pass --against with samples, or --type with a config.";

function pick(type: string | undefined, roots: Choice[], others: Choice[]): Choice {
  const rootNames = distinct(roots.map(({ name }) => name));
  const all = [...roots, ...others];
  const wanted = type ?? (rootNames.length === 1 ? rootNames[0] : undefined);
  const choice = all.find(({ name }) => name === wanted);
  if (choice !== undefined) return choice;
  if (type === undefined) {
    throw new ShapewrightError(`Say with --type which type is meant: ${rootNames.join(", ")}.`);
  }
  const suggestion = didYouMean(
    type,
    all.map(({ name }) => name),
  );
  throw new ShapewrightError(
    `No type is named ${type}.${suggestion || ` The root types are ${rootNames.join(", ")}.`}`,
  );
}
