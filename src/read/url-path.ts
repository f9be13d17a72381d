import { unescape } from "node:querystring";

export function pathSegments(url: URL): string[] {
  return url.pathname
    .split("/")
    .filter(Boolean)
    .map((segment) => unescape(segment));
}

/** Words with digits that routes are made of: versions, standards and services. */
const ROUTE_WORD =
  /^(?:v\d[a-z\d.]{0,8}|oauth[12]\w*|(?:base|utf|sha|md|ipv|x)\d+|[23]fa|s3|ec2|k8s|i18n)$/i;

const ID_PATTERNS = [
  /^\P{L}+$/u, // Numbers, dates and lists of them.
  /\d$|\d\d|\d\D+\d/, // A serial at the end, or more digits than a word has.
  /^(?=.*\d)(?=.*[A-Z]).{8}/, // A code in mixed case.
  /(?:[A-Z][a-z]?){6}|[^._-]{40}/, // Letters that are too irregular or too many for words.
  /[@=\s]/, // Addresses, base64 and prose.
];

/** Whether a path segment reads like data, such as an id or a token, and not like a route. */
export function isIdSegment(segment: string): boolean {
  return !ROUTE_WORD.test(segment) && ID_PATTERNS.some((pattern) => pattern.test(segment));
}
