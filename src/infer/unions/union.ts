import { groupBy } from "../../collections.ts";
import type { InferOptions } from "../../options/options.ts";
import { findHint, type Hint, hintError } from "../hints/hint.ts";
import { contradiction, type Observation } from "../observation.ts";
import type { Part, UnionLayout } from "../structure.ts";
import { unionByKey } from "./by-key.ts";
import { unionByKind } from "./by-kind.ts";
import { describeMarks } from "./contrast.ts";
import { literalAt, splitByTag } from "./tag-values.ts";
import { crosses, isTag, type TagCandidate, tagCandidates, weighTag } from "./tags.ts";
import type { Tally } from "./traits.ts";

/** So many tags with one shape, and so large a share of all, are one variant and not many copies. */
const SHARED_SHAPE = { minTags: 6, minShare: 0.75 };

interface Search {
  readonly tally: Tally;
  /** Whether to look for unions that no hint asks for. */
  readonly isAutomatic: boolean;
  /** Under `allOptional` only a tag stays required, so nothing else can select a variant. */
  readonly needsTag: boolean;
}

export function findUnion(
  objects: readonly Observation[],
  hints: readonly Hint[],
  options: InferOptions,
  tally: Tally,
): UnionLayout | undefined {
  if (findHint(hints, "no-union") !== undefined) return undefined;
  const search = {
    tally,
    isAutomatic: options.unions,
    needsTag: options.allOptional,
  };
  const hint = findHint(hints, "tag") ?? findHint(hints, "union");
  if (hint === undefined) return detect(objects, search);
  if (hint.kind === "tag") return onGivenTags(objects, hint.argument.split(","), hint, search);
  return detect(objects, { ...search, isAutomatic: true }) ?? force(objects, hint, search);
}

/** `secondTags` have proved themselves on the whole union that these objects are one variant of. */
function detect(
  objects: readonly Observation[],
  search: Search,
  secondTags: readonly string[] = [],
): UnionLayout | undefined {
  const { tally, isAutomatic, needsTag } = search;
  if (!isAutomatic || objects.every(({ shapeHash }) => shapeHash === objects[0]?.shapeHash))
    return undefined;

  const tags = tagCandidates(objects, tally).filter(
    (candidate) =>
      isTag(candidate) ||
      (secondTags.includes(candidate.key) && candidate.contrast.marks.length > 0),
  );
  const [first, ...others] = tags;
  if (first !== undefined) {
    const crossing = others.filter((other) => crosses(first, other)).map(({ key }) => key);
    return onTag(first, (members) => detect(members, search, crossing));
  }
  if (needsTag) return undefined;
  const untagged = unionByKind(objects, tally, false) ?? unionByKey(objects, false);
  if (untagged === undefined) return undefined;
  const parts = untagged.parts.map((part) => withInner(part, detect(part.objects, search)));
  return { ...untagged, parts };
}

function onTag(
  { key, name, parts, contrast }: TagCandidate,
  findInner: (objects: readonly Observation[]) => UnionLayout | undefined,
): UnionLayout {
  const entries = [...parts].map(([tag, objects], at) => ({
    tag,
    objects,
    shape: String(contrast.marksOfPart[at]),
  }));
  const alike = [...groupBy(entries, ({ shape }) => shape).values()].find(
    ({ length }) =>
      length >= SHARED_SHAPE.minTags &&
      length >= SHARED_SHAPE.minShare * parts.size &&
      length < parts.size,
  );
  const apart = entries.filter((entry) => alike?.includes(entry) !== true).map((entry) => [entry]);
  const named = name === "tag" ? " is named like a tag and" : "";
  const bits = contrast.bits < 2 ? "" : ` (${contrast.bits.toFixed(0)} bits of evidence)`;
  const marks = contrast.marks.length > 0 ? `, which decide ${describeMarks(contrast)}` : "";
  return {
    kind: "union",
    parts: [...apart, ...(alike === undefined ? [] : [alike])].map((same) => {
      const objects = same.flatMap((entry) => entry.objects).toSorted((a, b) => a.id - b.id);
      const selector = { by: "tag" as const, key, tags: same.map(({ tag }) => tag) };
      return withInner({ selector, objects }, same.length > 1 ? undefined : findInner(objects));
    }),
    nullMarks: contrast.marks.filter(({ role }) => role === "filled").map(({ topKey }) => topKey),
    reason: `${key}${named} takes ${parts.size} values${marks}${bits}`,
  };
}

function withInner(part: Part, inner: UnionLayout | undefined): Part {
  return inner === undefined ? part : { ...part, inner };
}

function onGivenTags(
  objects: readonly Observation[],
  [key, ...moreKeys]: readonly string[],
  hint: Hint,
  search: Search,
  isKeyOfOtherVariants: (key: string) => boolean = () => false,
): UnionLayout | undefined {
  if (key === undefined) return detect(objects, search);
  const untagged = objects.filter((object) => literalAt(object, key) === undefined);
  // A further tag may be for some of the variants only.
  if (untagged.length === objects.length && isKeyOfOtherVariants(key))
    return onGivenTags(objects, moreKeys, hint, search, isKeyOfOtherVariants);
  if (untagged[0] !== undefined) {
    const advice = key.includes(".")
      ? "; a tag must be a key of the object itself, or TypeScript cannot narrow on it"
      : "";
    throw contradiction(
      hint,
      untagged[0],
      `has no string, integer or boolean under "${key}"${advice}`,
    );
  }
  const candidate = weighTag(key, splitByTag(objects, key) ?? new Map(), search.tally);
  const isSeen = (other: string): boolean =>
    isKeyOfOtherVariants(other) || objects.some((object) => literalAt(object, other) !== undefined);
  const union = onTag(candidate, (members) => onGivenTags(members, moreKeys, hint, search, isSeen));
  return { ...union, reason: `the hint ${hint.text}` };
}

/** Takes the best way to tell the objects apart, however thin the evidence. */
function force(objects: readonly Observation[], hint: Hint, { tally }: Search): UnionLayout {
  const candidates = tagCandidates(objects, tally, true);
  const named = candidates.find(({ name }) => name !== "neutral" && name !== "identity");
  const marking = candidates.find(
    ({ contrast, parts }) => contrast.marks.length > 0 && parts.size < objects.length,
  );
  const untagged = unionByKey(objects, true) ?? unionByKind(objects, tally, true);
  const tag = named ?? (untagged === undefined ? marking : undefined);
  const union = tag === undefined ? untagged : onTag(tag, () => undefined);
  if (union === undefined)
    throw hintError(
      hint,
      "finds nothing that tells the objects apart: no tag, no key that only one variant has, " +
        "no field whose kind varies. If there is a tag, name it with tag:KEY.",
    );
  return { ...union, reason: `the hint ${hint.text}` };
}
