// Parses and checks hints. A hint, like `$.stock=map`, overrules inference at a path.
import { ShapewrightError } from "../errors.ts";
import type { Json } from "../model/json.ts";
import { isTypeName } from "../words/identifiers.ts";
import type { Hints } from "../options/options.ts";
import { didYouMean } from "../options/suggest.ts";
import { type HintPath, PATH_SYNTAX, readPath } from "./path.ts";

/** Each hint, and the question that it answers. One place takes one answer to each question. */
const QUESTIONS = {
  map: "type",
  object: "type",
  tuple: "type",
  array: "type",
  tag: "union",
  tags: "tags",
  union: "union",
  "no-union": "union",
  unknown: "type",
  optional: "presence",
  required: "presence",
  nullable: "null",
  enum: "type",
  string: "type",
  number: "type",
  integer: "number",
  float: "number",
  boolean: "type",
  mixed: "stand-ins",
  name: "name",
  pattern: "type",
  date: "type",
  "epoch-seconds": "type",
  "epoch-millis": "type",
  bigint: "type",
  "number-string": "type",
  "boolean-string": "type",
  "json-string": "type",
  "one-or-many": "type",
  unique: "repeats",
  raw: "type",
  default: "presence",
} as const;

export type HintKind = keyof typeof QUESTIONS;

export const HINT_KINDS = Object.keys(QUESTIONS);

/** A prefix that confines any hint, as in `$.stock=only:map`: see `Hint.isOnly`. */
export const ONLY = "only:";

const EXAMPLE_ARGUMENTS: Partial<Record<HintKind, string>> = {
  tag: "type",
  tags: "created,deleted",
  name: "Order",
  pattern: "^[A-Z]{3}$",
  default: "0",
};

export interface Hint {
  readonly kind: HintKind;
  /** What follows the colon, or "". */
  readonly argument: string;
  readonly path: HintPath;
  /**
   * Whether the hint changes its one decision and nothing else: it passes over values of other
   * kinds, leaves a shared type shared, and every other type keeps its name.
   */
  readonly isOnly: boolean;
  /** The whole hint as the user wrote it: `$.stock=map`. */
  readonly text: string;
}

export const NO_HINTS: readonly Hint[] = [];

export function parseHints(hints: Hints): Hint[] {
  return Object.entries(hints).flatMap(([path, words]) =>
    [words].flat().map((word) => parseHint(path, word)),
  );
}

export function findHint(hints: readonly Hint[], ...kinds: HintKind[]): Hint | undefined {
  return hints.length === 0 ? undefined : hints.find((hint) => kinds.includes(hint.kind));
}

/** The tags or enum members that a hint adds to those of the samples. */
export function valuesGivenBy({ argument }: Hint): string[] {
  return argument
    .split(",")
    .map((value) => value.trim())
    .filter((value) => value !== "");
}

/** The position that `tag:0` names, where it is applied to arrays. */
export function positionOf({ kind, argument }: Hint): number | undefined {
  return kind === "tag" && /^\d+$/.test(argument) ? Number(argument) : undefined;
}

/**
 * Whether the path ends in `..*`. Such a hint is for fields in general, so `..*=optional` is no
 * error where it meets a tag or the value of a map.
 */
export function isSweeping({ path }: Hint): boolean {
  return path.steps.at(-1)?.kind === "any-descendant";
}

export function hintError(hint: Pick<Hint, "text">, problem: string): ShapewrightError {
  return new ShapewrightError(`The hint ${hint.text} ${problem}`);
}

/** Refuses two hints that answer the same question differently. */
export function checkAgreement(hints: readonly Hint[]): void {
  for (const [index, a] of hints.entries())
    for (const b of hints.slice(index + 1))
      if (disagree(a, b))
        throw hintError(a, `and the hint ${b.text} apply to the same place and disagree.`);
}

function disagree(a: Hint, b: Hint): boolean {
  if (a.kind === b.kind) return a.argument !== b.argument;
  const both = (x: HintKind, y: HintKind): boolean =>
    [a.kind, b.kind].includes(x) && [a.kind, b.kind].includes(y);
  if (both("optional", "default") || both("tag", "union") || both("string", "pattern"))
    return false;
  if (both("map", "tag") || both("map", "union") || both("tuple", "unique")) return true;
  const isOfNumbers = ({ kind }: Hint): boolean => QUESTIONS[kind] === "number";
  if (isOfNumbers(a) !== isOfNumbers(b))
    return [a, b].some(({ kind }) => QUESTIONS[kind] === "type" && kind !== "number");
  if (both("tags", "map") || both("tags", "no-union")) return true;
  return QUESTIONS[a.kind] === QUESTIONS[b.kind];
}

export function defaultValueOf(hint: Pick<Hint, "text" | "argument">): Json {
  try {
    return JSON.parse(hint.argument) as Json;
  } catch {
    throw hintError(hint, 'needs JSON after the colon; a string needs quotes: default:"none".');
  }
}

function parseHint(pathText: string, word: string): Hint {
  const text = `${pathText}=${word}`;
  const read = readPath(pathText);
  if (read?.rest !== "") throw hintError({ text }, `has a malformed path. ${PATH_SYNTAX}.`);

  const isOnly = word.startsWith(ONLY);
  const [kind = "", ...rest] = word.slice(isOnly ? ONLY.length : 0).split(":");
  if (!isHintKind(kind)) {
    const advice = `${didYouMean(kind, HINT_KINDS)} The hints are ${HINT_KINDS.join(", ")}.`;
    throw hintError({ text }, `is unknown.${advice}`);
  }
  const hint = {
    kind,
    argument: rest.join(":"),
    path: read.path,
    isOnly,
    text,
  };
  checkArgument(hint);
  return hint;
}

function isHintKind(word: string): word is HintKind {
  return Object.hasOwn(QUESTIONS, word);
}

function checkArgument(hint: Hint): void {
  const { kind, argument } = hint;
  const example = EXAMPLE_ARGUMENTS[kind];
  if (example === undefined && argument !== "" && kind !== "enum")
    throw hintError(hint, "takes no argument.");
  if (example !== undefined && argument === "")
    throw hintError(hint, `needs an argument, as in ${kind}:${example}.`);
  if (kind === "name" && !isTypeName(argument))
    throw hintError(hint, "gives a name that no TypeScript type can have.");
  if (kind === "default") defaultValueOf(hint);
  if (kind === "pattern") checkPattern(hint);
}

function checkPattern(hint: Hint): void {
  try {
    RegExp(hint.argument, "u");
  } catch (error) {
    throw hintError(hint, `is no regular expression. ${(error as SyntaxError).message}.`);
  }
}
