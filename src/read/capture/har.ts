// Reads HAR files, a browser's record of HTTP calls, and groups their JSON bodies by endpoint.
import { count, groupBy, sum } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { needsOwnType } from "../events/read.ts";
import { nounFor } from "../../numbers.ts";
import type { Input } from "../input.ts";
import { formatMegabytes, MAX_CAPTURED_BYTES, MAX_EVENT_NAMES } from "../limits.ts";
import { type Source, startsDocument } from "../sample-set.ts";
import { readContent } from "../samples.ts";
import { compileSelector } from "../select.ts";
import { type Bodies, type Message, outcomeOf } from "./body.ts";
import { endpointsOf, nameEndpoints } from "./endpoints.ts";
import { type Call, callOf } from "./entry.ts";
import { operationsOf } from "./operations.ts";

type Warn = (message: string) => void;

/** Pools all the inputs. `sideFiles` receives each file beside them that a body was read from. */
export async function readHars(
  inputs: readonly Input[],
  sideFiles: Map<string, Source>,
  warn: Warn,
): Promise<Bodies[]> {
  const byFile: Call[][] = [];
  for (const input of inputs) byFile.push(await readCalls(input, sideFiles, warn));
  const calls = byFile.flat();
  const endpoints = endpointsOf(
    calls.map(({ method, url, isSocket, received }) => ({
      method: isSocket ? "" : method,
      host: url.host,
      path: url.pathname,
      response: received[0]?.value,
    })),
  );
  const names = nameEndpoints(endpoints);
  return [
    ...calls.flatMap((call, index) => bodiesOf(call, names[index] ?? "")),
    ...calls.flatMap(operationsOf),
  ];
}

function bodiesOf({ isSocket, status, sent, received }: Call, endpoint: string): Bodies[] {
  const request = { name: `${endpoint} request`, samples: sent };
  if (received[0]?.event !== undefined) return [request, ...eventBodies(received, endpoint)];
  const role = isSocket ? "message" : outcomeOf(status);
  return [request, { name: `${endpoint} ${role}`, samples: received }];
}

function eventBodies(events: readonly Message[], endpoint: string): Bodies[] {
  const byName = groupBy(events, ({ event = "" }) => event);
  return Array.from(byName, ([name, samples]) => {
    const isOwn = byName.size <= MAX_EVENT_NAMES && needsOwnType(name, samples[0]?.value);
    return { name: isOwn ? `${endpoint} ${name} event` : `${endpoint} event`, samples };
  });
}

async function readCalls(
  input: Input,
  sideFiles: Map<string, Source>,
  warn: Warn,
): Promise<Call[]> {
  const { label } = input.source;
  const selector = await compileSelector("$.log.entries[*]");
  const options = { label, selector, skipInvalid: false, warn };
  const readSideFile = (name: string): string | undefined => {
    const found = input.readBeside?.(name);
    if (found !== undefined) sideFiles.set(found.source.label, found.source);
    return found?.text;
  };
  const calls: Call[] = [];
  let [entries, held] = [0, 0];
  for await (const { samples } of readContent(await input.open(), options)) {
    for (const sample of samples) {
      // A huge entry comes as several samples, each with some of its WebSocket frames.
      if (startsDocument(sample)) entries++;
      const call = callOf(sample.value, `${label} (entry ${entries})`, readSideFile);
      if (call === undefined || !(startsDocument(sample) || call.isSocket)) continue;
      calls.push(call);
      held += sum([...call.sent, ...call.received], ({ bytes }) => bytes);
      if (held > MAX_CAPTURED_BYTES) {
        const limit = formatMegabytes(MAX_CAPTURED_BYTES);
        throw new ShapewrightError(
          `${label}: its JSON bodies pass the limit of ${limit}. Export fewer calls.`,
        );
      }
    }
  }
  if (entries === 0)
    throw new ShapewrightError(
      `${label}: a HAR file needs entries under log.entries, and this has none.`,
    );
  const withJson = calls.filter(hasJson);
  const losses = lossesIn(calls, label);
  if (withJson.length === 0) {
    const advice = losses.length > 0 ? losses.join(" ") : "Export the HAR file with its content.";
    throw new ShapewrightError(`${label}: no entry has a JSON body. ${advice}`);
  }
  const skipped = entries - count(calls, (call) => call.loss !== undefined || hasJson(call));
  if (skipped > 0)
    warn(`Skipped ${skipped} ${nounFor(skipped, "entry", "entries")} without JSON in ${label}.`);
  losses.forEach((loss) => warn(loss));
  return withJson;
}

function hasJson({ sent, received }: Call): boolean {
  return sent.length + received.length > 0;
}

function lossesIn(calls: readonly Call[], label: string): string[] {
  const lost = (why: Call["loss"]): number => count(calls, ({ loss }) => loss === why);
  const [notSaved, broken] = [lost("not-saved"), lost("broken")];
  const frames = sum(calls, ({ otherFrames }) => otherFrames);
  return [
    notSaved > 0 &&
      `The body was not saved for ${notSaved} JSON ${nounFor(notSaved, "response")} in ${label}. Export with content ` +
        "before the page navigates away, and keep any files of bodies beside the HAR file.",
    broken > 0 &&
      `Skipped ${broken} ${nounFor(broken, "response")} with broken JSON in ${label}. A browser may cut a long body short.`,
    frames > 0 &&
      `Skipped ${frames} WebSocket ${nounFor(frames, "frame")} without JSON in ${label}.`,
  ].filter((sentence) => sentence !== false);
}
