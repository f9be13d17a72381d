import { append } from "../collections.ts";
import { captureKindByContent, captureKindByName, type Capture } from "./capture/detect.ts";
import type { Input } from "./input.ts";
import type { SampleSet } from "./sample-set.ts";
import type { SampleOptions } from "./samples.ts";
import { compileSelector } from "./select.ts";

export interface SetOptions {
  /** Makes every input a sample of this one type. For a capture, it is a prefix of each name. */
  readonly name?: string | undefined;
  /** If a capture or an event stream holds a type of this name, only its samples are taken. */
  readonly part?: string | undefined;
  readonly select?: string | undefined;
  readonly skipInvalid?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
}

/**
 * Groups the inputs into one set of samples for each root type, in their order. A set is read
 * later, on demand. Only what names types is parsed here: captures (HAR files and Postman
 * collections), and the first server-sent event of each name.
 */
export async function setsOf(inputs: readonly Input[], options: SetOptions): Promise<SampleSet[]> {
  const { name, part, select: path, skipInvalid } = options;
  const select = path === undefined ? undefined : { path, selector: await compileSelector(path) };
  const sampleOptions: SampleOptions = { select, skipInvalid };

  const plain: Input[] = [];
  const captures: Capture[] = [];
  for (const input of inputs) {
    // With `--select`, a file is a capture only by its name: the path may be meant for the file.
    const kind = captureKindByName(input) ?? (select ? undefined : captureKindByContent(input));
    if (kind === undefined) plain.push(input);
    else captures.push({ kind, input });
  }
  const captured =
    captures.length === 0
      ? []
      : await (await import("./capture/sets.ts")).captureSets(captures, name, select);
  // A HAR file may keep its bodies in files beside it. Those are not samples of their own.
  const bodies = new Set(captured[0]?.sources.flatMap((source) => source.path ?? []));

  const groups = new Map<string, Input[]>();
  for (const input of plain.filter(({ source }) => !bodies.has(source.path ?? ""))) {
    const mayBeSplit = name === undefined || part !== undefined;
    const parts = mayBeSplit ? await typesIn(input, options.signal) : [input];
    if (name === undefined) for (const each of parts) append(groups, each.stem, each);
    else append(groups, name, parts.find(({ stem }) => stem === part) ?? input);
  }

  const sets = Array.from(groups, ([groupName, group]): SampleSet => ({
    name: groupName,
    nameIsGiven: name !== undefined,
    sources: group.map((input) => input.source),
    async *read(context = {}) {
      // A run that finds its result in the cache never gets here.
      const { readInputs } = await import("./samples.ts");
      yield* readInputs(group, sampleOptions, context);
    },
  }));
  return [...sets, ...(part === undefined ? captured : partAmong(captured, part, name))];
}

/** The one type of a capture that `part` names, or else all. Either name may have a prefix. */
function partAmong(
  captured: readonly SampleSet[],
  part: string,
  prefix: string | undefined,
): readonly SampleSet[] {
  const ownName = ({ name }: SampleSet): string =>
    prefix === undefined ? name : name.slice(prefix.length + 1);
  const [wanted] = captured
    .filter((set) => ` ${part}`.endsWith(` ${ownName(set)}`))
    .toSorted((a, b) => b.name.length - a.name.length);
  return wanted === undefined ? captured : [wanted];
}

/**
 * Splits a stream of named events into an input for each type. JSON, YAML and TOML are not opened
 * for this.
 */
async function typesIn(input: Input, signal: AbortSignal | undefined): Promise<Input[]> {
  if (/^\s*[[{]/.test(input.head) || input.format === "yaml" || input.format === "toml")
    return [input];
  return (await import("./events/split.ts")).splitByEvent(input, signal);
}
