// The `validate` command: checks new payloads against a type that is inferred from the samples.
import type { RunContext, ValidateOptions, Validation } from "../../api.ts";
import { distinct } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import type { Model } from "../../model/model.ts";
import type { Options } from "../../options/options.ts";
import { listOf, resolveOptions } from "../../options/resolve.ts";
import { didYouMean } from "../../options/suggest.ts";
import type { SampleSet } from "../../read/sample-set.ts";
import { validatePayloads } from "../../validate/validate.ts";
import { inferTarget } from "../infer.ts";
import { sampleSetsOf } from "../samples.ts";
import { findTargets, type Target, workingFolder } from "../targets.ts";

type Command = "validate" | "learn";

interface ChosenType {
  readonly target: Target;
  /** The samples of each root of the model. */
  readonly samples: readonly SampleSet[];
  readonly model: Model;
  readonly name: string;
}

export async function validate(given: ValidateOptions, context: RunContext): Promise<Validation> {
  const { payloads, ...type } = await openPayloads("validate", given, context);
  return validatePayloads(payloads, type, context);
}

/** Finds the payloads, and infers the type that they should have. `learn` calls this too. */
export async function openPayloads(
  command: Command,
  given: ValidateOptions,
  context: RunContext,
): Promise<ChosenType & { readonly options: Options; readonly payloads: readonly SampleSet[] }> {
  const payloads = listOf(given.payloads);
  if (payloads.length === 0) {
    const order =
      listOf(given.against).length > 1
        ? " Name them before --against, which takes all that follows it."
        : "";
    throw new ShapewrightError(`${command} needs payloads: files, folders, URLs or stdin.${order}`);
  }
  if (payloads.includes("-") && listOf(given.against).includes("-")) {
    throw new ShapewrightError("stdin can hold the payloads or the samples, not both.");
  }
  const choice = await chooseType(command, given, context);
  const options = resolveOptions(choice.target.options);
  const root = choice.samples[choice.model.roots.indexOf(choice.name)];
  const sets = await sampleSetsOf(
    { root: workingFolder(given), inputs: [{ name: choice.name, samples: payloads }] },
    // The config's HTTP headers are meant for its samples' URLs, so payloads do not get them.
    { ...options, header: listOf(given.header), part: root?.name },
    context,
  );
  return { ...choice, options, payloads: sets };
}

async function chooseType(
  command: Command,
  given: ValidateOptions,
  context: RunContext,
): Promise<ChosenType> {
  const { against, type } = given;
  const isOneType = listOf(against).length > 0 && type === undefined;
  const name = given.name ?? (isOneType ? "Root" : undefined);
  const targets = await findTargets(
    { ...given, samples: against, name },
    `${command} needs a type: pass --against with samples, or --type with a config.`,
  );
  // A target that declares the type is the one meant, and the others need not be read.
  const declaring = targets.find(({ inputs }) =>
    inputs.some((group) => type !== undefined && group.name === type),
  );
  const roots: ChosenType[] = [];
  const others: ChosenType[] = [];
  for (const target of declaring === undefined ? targets : [declaring]) {
    const { inference, samples } = await inferTarget(target, context);
    const { model } = inference;
    for (const typeName of model.definitions.keys()) {
      (model.roots.includes(typeName) ? roots : others).push({
        target,
        samples,
        model,
        name: typeName,
      });
    }
  }
  return pick(type, roots, others);
}

function pick(type: string | undefined, roots: ChosenType[], others: ChosenType[]): ChosenType {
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
