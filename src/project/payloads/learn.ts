// The `learn` command: appends the payloads that show something new to a type's samples.
import type { Learning, LearnOptions, RunContext } from "../../api.ts";
import { compareText } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { learnFrom } from "../../learn/learn.ts";
import { changesBetween } from "../../lock/changes.ts";
import { jsonText } from "../../model/json.ts";
import type { Model } from "../../model/model.ts";
import type { Sample } from "../../model/samples.ts";
import { inferTypes } from "../../pipeline/infer.ts";
import type { SampleSet } from "../../read/sample-set.ts";
import { jsonBytes } from "../../read/size.ts";
import { showPath } from "../../sources/disk.ts";
import { checkOneType, learnedFile } from "./learned-file.ts";
import { openLock } from "../output/lock.ts";
import { openPayloads } from "./validate.ts";
import { workingFolder } from "../targets.ts";
import { applyChanges } from "../output/write.ts";

export async function learn(given: LearnOptions, context: RunContext): Promise<Learning> {
  const { target, options, model, name, samples, payloads } = await openPayloads(
    "learn",
    given,
    context,
  );
  const root = model.roots.indexOf(name);
  const set = samples[root];
  if (set === undefined) {
    throw new ShapewrightError(
      `${name} has no samples of its own, and learn needs a root type: ${model.roots.join(", ")}.`,
    );
  }
  const cwd = workingFolder(given);
  const path = await learnedFile({ target, options, set, type: name }, given.into, cwd);
  const isUnnamed = given.against !== undefined && (given.name ?? given.type) === undefined;
  const cautions = isUnnamed ? await checkOneType(target, path, cwd) : [];
  const lock = openLock(target)?.lock;
  const inferWith = async (more: readonly Sample[]): Promise<Model> => {
    const sets = samples.with(root, withSamples(set, more, path));
    return (await inferTypes(sets, options, { signal: context.signal }, lock)).inference.model;
  };
  const learner = { sets: samples, root, options, scrubs: given.scrub !== false, inferWith };
  const learned = await learnFrom(payloads, learner, model, context);

  const added = learned.samples.map(({ value, origin }) => ({
    from: origin,
    text: jsonText(value),
  }));
  if (added.length > 0 && given.dryRun !== true) {
    context.onWrite?.();
    const text = added.map((line) => `${line.text}\n`).join("");
    applyChanges([{ path, text, isAppended: true }], [], cwd);
  }
  return {
    type: name,
    payloads: learned.payloads,
    file: showPath(cwd, path),
    added,
    changes: changesBetween(model, learned.model),
    warnings: [...learned.warnings, ...(added.length > 0 ? cautions : [])],
  };
}

/** The set as it would be read with more samples at the end of a file, which need not exist yet. */
function withSamples(set: SampleSet, more: readonly Sample[], file: string): SampleSet {
  const next = set.sources.find(({ path }) => path !== undefined && compareText(path, file) > 0);
  return {
    ...set,
    async *read(context) {
      let pending = more.map(({ value, origin }) => ({ value, origin, bytes: jsonBytes(value) }));
      for await (const batch of set.read(context)) {
        if (pending.length > 0 && next !== undefined && batch[0]?.origin.source === next.label) {
          yield pending;
          pending = [];
        }
        yield batch;
      }
      if (pending.length > 0) yield pending;
    },
  };
}
