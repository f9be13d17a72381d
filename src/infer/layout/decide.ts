// Decides whether some objects are a record, a map or a union. A hint comes first. Then the best
// guess of each kind is scored, and last the lock may restore what an earlier run had found.
import { compareText, count } from "../../collections.ts";
import type { InferOptions } from "../../options/options.ts";
import { isNamedLikeTag } from "../../priors/keys.ts";
import { findHint, type Hint, hintError } from "../../hints/hint.ts";
import { contradiction, type Observation } from "../observation.ts";
import { fieldsIn, objectsWithout, cachedByPool, type Pool, sizeOf } from "../pool.ts";
import { DOUBT, TOLERANT_MARGIN } from "../score.ts";
import {
  describeTag,
  optionalTagCandidates,
  type TagCandidate,
  tagCandidates,
  unionOnTag,
} from "./by-tag.ts";
import { contrast } from "./contrast.ts";
import { withGivenTags } from "./given-tags.ts";
import { lockedMap, withLockedUnion } from "./locked.ts";
import type { Layout, MapLayout, RecordLayout, UnionLayout } from "./layout.ts";
import { mapByAll, mapByNames } from "./maps.ts";
import { literalOf, splitByTag, splitWithAbsent, tagsAt } from "./tag-values.ts";
import { unionsByKey, unionsByKind } from "./untagged.ts";

interface Search {
  readonly options: InferOptions;
  /** Whether to look for unions that no hint asks for. */
  readonly isAutomatic: boolean;
}

const decided = cachedByPool((): { layout?: Layout } => ({}));

export function layoutOf(objects: Pool, options: InferOptions): Layout {
  return (decided(objects).layout ??= decide(objects, options));
}

function decide(objects: Pool, options: InferOptions): Layout {
  const { hints } = objects;
  const mapHint = findHint(hints, "map");
  if (mapHint !== undefined)
    return { kind: "map", fixedKeys: [], reason: { text: `the hint ${mapHint.text}` } };

  const search = { options, isAutomatic: options.unions && !findHint(hints, "no-union") };
  const unionHint = findHint(hints, "tag") ?? findHint(hints, "union", "tags");
  if (unionHint !== undefined)
    return withGivenTags(hintedUnion(objects, unionHint, search), findHint(hints, "tags"));

  const mayBeMap = findHint(hints, "object") === undefined;
  const found = bestLayout(objects, search, mayBeMap);
  const map = mayBeMap && found.kind !== "map" ? lockedMap(objects) : undefined;
  if (map !== undefined || !search.isAutomatic) return map ?? found;
  const findInner = (variant: Pool): UnionLayout | undefined =>
    asUnion(bestUnion(variant, search, []));
  return withLockedUnion(objects, found, { mayBeUntagged: !options.allOptional, findInner });
}

function bestLayout(objects: Pool, search: Search, mayBeMap: boolean): Layout {
  const named = mayBeMap ? mapByNames(objects) : undefined;
  const map = mayBeMap ? mapByAll(objects) : undefined;
  if (named !== undefined && marginOfLayout(named) > 0)
    return marginOfLayout(map) > 0 ? (map ?? named) : named;
  const union = bestUnion(objects, search, []);
  if (union.kind === "union") return union;
  if (map === undefined || marginOfLayout(map) <= Math.max(DOUBT, union.runnerUp?.margin ?? DOUBT))
    return union;
  return marginOfLayout(map) > 0
    ? map
    : { kind: "record", runnerUp: { ...map.reason, hint: "map" } };
}

function marginOfLayout(layout: MapLayout | UnionLayout | undefined): number {
  return layout?.reason.margin ?? -Infinity;
}

/**
 * The best union, or a record if none wins. Where the objects are themselves a variant, `proven`
 * are the keys that have already scored as tags in their union.
 */
function bestUnion(
  objects: Pool,
  search: Search,
  proven: readonly string[],
): UnionLayout | RecordLayout {
  const { options, isAutomatic } = search;
  if (!isAutomatic || objects.skeleton !== undefined) return { kind: "record" };
  const [best, ...others] = ranked(tagCandidates(objects, proven));
  if (best !== undefined && best.margin > 0) {
    const crossing = others
      .filter((other) => other.margin > 0 && crosses(best, other))
      .map(({ key }) => key);
    return unionOnTag(objects, best, (variant) => asUnion(bestUnion(variant, search, crossing)));
  }

  // Under `allOptional` only a tag stays required, so nothing else can select a variant.
  const [untagged] = options.allOptional ? [] : untaggedUnions(objects);
  const isUntagged =
    untagged !== undefined && marginOfLayout(untagged) > (options.tolerant ? TOLERANT_MARGIN : 0);
  const [optional] = ranked(optionalTagCandidates(objects));
  // In JSON-RPC only requests have `method`. There the union is of requests and responses, with the
  // tag inside the requests. An optional `subtype` is instead a tag of the whole.
  const selectsOneSide = (key: string): boolean =>
    isUntagged &&
    !/(?:type|kind)$/i.test(key) &&
    untagged.parts.some((part) => (tagsAt(part.objects, key)?.length ?? 0) > 1);
  if (optional !== undefined && optional.margin > 0 && !selectsOneSide(optional.key))
    return unionOnTag(objects, optional, (variant) => asUnion(bestUnion(variant, search, [])));
  if (isUntagged) {
    const parts = untagged.parts.map((part) => ({
      ...part,
      inner: asUnion(bestUnion(part.objects, search, [])),
    }));
    return { ...untagged, parts };
  }
  if (best !== undefined && best.margin > DOUBT) {
    const { key, margin } = best;
    return {
      kind: "record",
      runnerUp: { text: describeTag(key, best.contrast), margin, hint: `tag:${key}` },
    };
  }
  const isNear = untagged !== undefined && marginOfLayout(untagged) > DOUBT;
  return isNear
    ? { kind: "record", runnerUp: { ...untagged.reason, hint: "union" } }
    : { kind: "record" };
}

function asUnion(layout: Layout): UnionLayout | undefined {
  return layout.kind === "union" ? layout : undefined;
}

function ranked(candidates: readonly TagCandidate[]): TagCandidate[] {
  const merit = ({ prior, contrast: { bits } }: TagCandidate): number =>
    Math.round((prior + bits) * 1e6);
  return candidates.toSorted(
    (a, b) =>
      b.margin - a.margin ||
      merit(b) - merit(a) ||
      a.parts.size - b.parts.size ||
      compareText(a.key, b.key),
  );
}

function untaggedUnions(objects: Pool): UnionLayout[] {
  return [...unionsByKind(objects), ...unionsByKey(objects)].toSorted(
    (a, b) => marginOfLayout(b) - marginOfLayout(a) || 0,
  );
}

/** Whether a second tag varies within most variants of the first, as `op` does for each `table`. */
function crosses(first: TagCandidate, second: TagCandidate): boolean {
  const varies = (variant: Pool): boolean => (tagsAt(variant, second.key)?.length ?? 0) > 1;
  return count(first.parts.values(), varies) * 2 > first.parts.size;
}

function hintedUnion(objects: Pool, hint: Hint, search: Search): Layout {
  const union =
    hint.kind === "tag"
      ? onGivenTags(objects, hint.argument.split(","), hint, search, new Set())
      : (asUnion(bestUnion(objects, { ...search, isAutomatic: true }, [])) ??
        forcedUnion(objects, hint));
  return union ?? { kind: "record" };
}

/**
 * For `tag:table,op`: a union on the first key, and in each variant one on the next. `seen` are the
 * keys that occur in the whole union; a variant that lacks one of those is not split by it.
 */
function onGivenTags(
  objects: Pool,
  [key, ...moreKeys]: readonly string[],
  hint: Hint,
  search: Search,
  seen: ReadonlySet<string>,
): UnionLayout | undefined {
  if (key === undefined) return asUnion(bestUnion(objects, search, []));
  const literalsAt = (at: string): Observation[] =>
    (fieldsIn(objects).get(at)?.observations ?? []).filter(
      (value) => literalOf(value) !== undefined,
    );
  const tagged = literalsAt(key);
  if (tagged.length === 0 && seen.has(key))
    return onGivenTags(objects, moreKeys, hint, search, seen);
  // Unless the key is plainly a tag, an object without it suggests that the hint is mistyped.
  const mayBeAbsent =
    tagged.length === fieldsIn(objects).get(key)?.observations.length &&
    (hint.isOnly || (isNamedLikeTag(key) && splitByTag(objects, key).size > 1));
  const untagged = mayBeAbsent ? undefined : objectsWithout(objects, tagged)[0];
  if (untagged !== undefined) {
    const advice = key.includes(".")
      ? "; a tag must be a key of the object itself, or TypeScript cannot narrow on it"
      : "";
    throw contradiction(
      hint,
      untagged,
      `has no string, integer or boolean under "${key}"${advice}`,
    );
  }
  const parts = splitWithAbsent(objects, key);
  const known = new Set([...seen, ...moreKeys.filter((other) => literalsAt(other).length > 0)]);
  const candidate = { key, parts, contrast: contrast([...parts.values()], key), margin: 0 };
  const union = unionOnTag(objects, candidate, (variant) =>
    onGivenTags(variant, moreKeys, hint, search, known),
  );
  return { ...union, reason: { text: `the hint ${hint.text}` } };
}

/** For a `union` hint: the best way to tell the objects apart, however little evidence it has. */
function forcedUnion(objects: Pool, hint: Hint): UnionLayout {
  const tags = tagCandidates(objects, [], true).toSorted(
    (a, b) => b.prior - a.prior || compareText(a.key, b.key),
  );
  const [untagged] = untaggedUnions(objects);
  const isLikely = ({ prior, margin }: TagCandidate): boolean =>
    prior > DOUBT || margin > Math.max(DOUBT, marginOfLayout(untagged));
  const tellsApart = ({ margin, parts }: TagCandidate): boolean =>
    margin > -Infinity && parts.size < sizeOf(objects);
  const tag = tags.find(isLikely) ?? (untagged === undefined ? tags.find(tellsApart) : undefined);
  const union = tag === undefined ? untagged : unionOnTag(objects, tag, () => undefined);
  if (union === undefined)
    throw hintError(
      hint,
      "finds nothing that tells the objects apart: no tag, no key that only one variant has, " +
        "no field whose kind varies. If there is a tag, name it with tag:KEY.",
    );
  return { ...union, reason: { text: `the hint ${hint.text}` } };
}
