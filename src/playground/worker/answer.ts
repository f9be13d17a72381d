// The worker's answer to a job from the page: the code, and how its decoder fares on the payload.
import { doubtsIn } from "../../explain/decisions.ts";
import { headlineOf } from "../../explain/forecast.ts";
import { explain } from "../../explain/report.ts";
import { parseHintFlags } from "../../hints/flag.ts";
import { generateFrom, type Generation } from "../../pipeline/generate.ts";
import { inputsFromTexts } from "../../read/from-texts.ts";
import { setsOf } from "../../read/sets.ts";
import type { Answer, Job, Output, Request } from "../messages.ts";
import { faultOf } from "./faults.ts";
import { commandFor, configFor, fileNameFor, sourcesOf } from "./recipe.ts";
import { tryPayload } from "./trial.ts";

let last: { revision: number; generation: Generation; output: Output } | undefined;

export async function answer({ revision, request, payload, root }: Job): Promise<Answer> {
  try {
    if (last?.revision !== revision) {
      const generation = await generate(request);
      last = { revision, generation, output: outputOf(generation, request) };
    }
    const { generation, output } = last;
    const trial = payload.trim() === "" ? undefined : await tryPayload(generation, root, payload);
    return { output, trial };
  } catch (error) {
    return { fault: faultOf(error, request.samples) };
  }
}

async function generate(request: Request): Promise<Generation> {
  const inputs = request.samples.flatMap(({ name, text, folder }) =>
    inputsFromTexts({ [name]: text }).map((input) => ({
      ...input,
      stem: folder?.stem ?? input.stem,
    })),
  );
  const hints = parseHintFlags(request.hints);
  const sets = await setsOf(inputs, request.settings);
  return generateFrom(sets, sourcesOf(request), {
    ...request.settings,
    hints,
    out: fileNameFor(request),
  });
}

function outputOf({ result, inferred }: Generation, request: Request): Output {
  const { inference, forecast, summary } = inferred;
  const { roots, types, samples, alike } = summary;
  const pooling = alike ? ["The files look alike: a type name would pool them into one type."] : [];
  return {
    fileName: fileNameFor(request),
    code: result.files.map(({ text }) => text).join("\n"),
    command: commandFor(request),
    config: configFor(request),
    roots,
    types,
    samples,
    warnings: [...result.warnings, ...pooling],
    forecasts: Object.entries(forecast)
      .map(([name, own]) => ({
        headline: headlineOf(name, own),
        accepted: own.accepted,
        risks: own.risks,
      }))
      .toSorted((a, b) => (a.accepted ?? 0) - (b.accepted ?? 0)),
    doubts: doubtsIn(explain(inference, forecast)).map(({ path, reason, overrule }) => ({
      path,
      reason,
      hint: overrule,
    })),
  };
}
