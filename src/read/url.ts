// Which parts of a URL may appear in a type's name or in a message. Its credentials, its query and
// the ids in its path may be secret.
import { ShapewrightError } from "../errors.ts";
import { isMostlyKnownWords, isRandomLetters } from "../priors/texts.ts";
import { looseTextOf } from "./text/characters.ts";

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function parseUrl(input: string): URL {
  if (URL.canParse(input)) return new URL(input);
  // What cannot be parsed cannot be cleared of its secrets either, so it is not shown.
  throw new ShapewrightError("An input that begins with http is not a valid URL.");
}

/** An id up to this length, as in `/orders/42`, is too short to be a secret. */
const LONGEST_SHOWN_ID = 5;

/** A URL that is safe to print: `https://shop.example/hooks/…/orders/42`. */
export function labelOfUrl({ origin, pathname }: URL): string {
  const segments = pathname.split("/").map((segment, at, all) => {
    const [text, before] = [unescaped(segment), unescaped(all[at - 1] ?? "")];
    if (withoutExtension(text).length <= LONGEST_SHOWN_ID) return segment;
    // A label hides more than a type's name does, since hiding a harmless word costs nothing here.
    const isOdd =
      /;|[a-z]{16}/.test(text) || (BEFORE_A_SECRET.test(before) && !isMostlyKnownWords(text));
    return isOdd || stepsOf(text, before).includes(ID) ? "…" : segment;
  });
  return origin + segments.join("/");
}

/** Stands for an id in a route, and so in a type's name: `/users/7` gives `users by id`. */
export const ID = "by id";

export function segmentsOf(path: string): string[] {
  return path
    .split("/")
    .filter(Boolean)
    .map((segment) => unescaped(segment).replace(/;.*/s, ""));
}

/** Decodes `%20` and the like. Unlike `decodeURIComponent`, it never throws. */
export function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    looseTextOf(Uint8Array.from(escapes.slice(1).split("%"), (hex) => Number.parseInt(hex, 16))),
  );
}

/** The steps of a path, with `ID` in place of each that reads like data. */
export function routeOf(segments: readonly string[]): string[] {
  return segments.flatMap((segment, at) => stepsOf(segment, segments[at - 1] ?? ""));
}

/** OData's `People('ana')`, and the verb after a colon in `m1:count`. */
const KEYED_ENTITY = /^([^()]+)\((.*)\)$/s;
const CUSTOM_VERB = /^(.+):([a-z][A-Za-z]+)$/s;
const BEFORE_A_SECRET = /(?:token|key|secret|password|hook)s?$/i;
/** An unknown word shorter than this is a part of the route, as in `/token/introspect`. */
const SHORTEST_SECRET = 12;

function stepsOf(segment: string, before: string): string[] {
  const [, entity, key] = KEYED_ENTITY.exec(segment) ?? [];
  if (entity !== undefined) return [...stepsOf(entity, before), ...(key === "" ? [] : [ID])];
  const [, resource, verb = ""] = CUSTOM_VERB.exec(segment) ?? [];
  if (resource !== undefined && isMostlyKnownWords(verb) && !isIdSegment(verb))
    return [isIdSegment(resource) ? ID : resource, verb];
  const text = withoutExtension(segment);
  const isWhereSecretsAre = BEFORE_A_SECRET.test(before) || text.includes(":");
  const isSecret = isWhereSecretsAre && text.length >= SHORTEST_SECRET && !isMostlyKnownWords(text);
  return [isSecret || isIdSegment(text) ? ID : segment.replace(/\.json$/i, "")];
}

function withoutExtension(segment: string): string {
  return segment.replace(/\.(?:(?:geo|nd)?json[lc5]?|ya?ml|toml|har|sse|txt)(?:\.gz)?$/i, "");
}

/** Whether a word is an id that is long enough to be a secret. */
export function mayBeSecret(word: string): boolean {
  return word.length >= SHORTEST_SECRET && /\w/.test(word) && isIdSegment(word);
}

/** Words with digits that routes are made of: versions, standards and services. */
const ROUTE_WORD =
  /^(?:v\d[a-z\d.]{0,8}|oauth[12]\w{0,12}|(?:base|utf|sha|md|ipv|x)\d{1,4}|[23]fa|s3|ec2|k8s|i18n)$/i;
/** A version inside a longer name, as in `listOrdersV2` and `shop.v1.Orders`. */
const VERSION = /(?<=[a-z])V\d\d?(?=$|[A-Z.])|(?<=[._-])v\d\d?(?:(?:alpha|beta)\d?)?(?=$|[._-])/g;

const ID_PATTERNS = [
  /^\P{L}+$/u, // Numbers, dates and lists of them.
  /\d$|\d\d|\d\D+\d/, // A serial at the end, or more digits than a word has.
  /^(?=.*\d)(?=.*[A-Z]).{8}/, // A code in mixed case.
  /(?:[A-Z][a-z]?){6}|[^._-]{40}/, // Letters that are too irregular or too many for words.
  /[@=\s]/, // Addresses, base64 and prose.
  /^(?:[spr]k_(?:live|test)|gh[pousr]|github_pat|whsec|xox[a-z]|glpat|shpat)[_-]/, // Known keys.
];

/** Whether a path segment reads like data, such as an id or a token, and not like a route. */
export function isIdSegment(segment: string): boolean {
  if (ROUTE_WORD.test(segment)) return false;
  const bare = segment.replace(VERSION, "");
  const text = bare !== segment && isMostlyKnownWords(bare) ? bare : segment;
  return ID_PATTERNS.some((pattern) => pattern.test(text)) || isRandomLetters(text);
}
