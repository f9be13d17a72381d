import { countBy, distinct, remember } from "../../collections.ts";
import { isJsonObject, type Json } from "../../model/json.ts";
import { isIdSegment, pathSegments } from "../url-path.ts";

/** A call without what differs between calls of one endpoint: the ids and the query. */
export interface Endpoint {
  readonly method: string;
  readonly host: string;
  readonly route: readonly string[];
}

export interface Address {
  readonly method: string;
  readonly url: URL;
  /** What the server answered, if it was JSON. */
  readonly answer: Json | undefined;
}

/** Stands for an id in a route. It is also how an id reads in a name. */
const ID = "by id";

const ID_KEY = /^(?:_?id|uuid|slug|login|user_?name|handle|key|code|sku|name)$/i;
const PREAMBLE = /^(?:api|rest|v\d[\w.]*)$/i;

/** The endpoint of each call. Calls of one endpoint get the same object. */
export function endpointsOf(calls: readonly Address[]): Endpoint[] {
  const idsAfter = findNamedIds(calls);
  const endpoints = new Map<string, Endpoint>();
  return calls.map(({ method, url }) => {
    const route = routeOf(url, (before, segment) => idsAfter.get(before)?.has(segment) === true);
    const endpoint = { method: method.toLowerCase(), host: url.host, route };
    return remember(endpoints, JSON.stringify(endpoint), () => endpoint);
  });
}

function routeOf(url: URL, isKnownId: (before: string, segment: string) => boolean): string[] {
  const route: string[] = [];
  for (const segment of segmentsOf(url)) {
    route.push(isIdSegment(segment) || isKnownId(route.at(-1) ?? "", segment) ? ID : segment);
  }
  return route;
}

function segmentsOf(url: URL): string[] {
  return pathSegments(url).map((segment) => segment.replace(/;.*|\.json$/i, ""));
}

/** `/users/ada` ends in an id if the answer has `"login": "ada"`. Kept by the segment before. */
function findNamedIds(calls: readonly Address[]): Map<string, Set<string>> {
  const idsAfter = new Map<string, Set<string>>();
  for (const { url, answer } of calls) {
    const last = segmentsOf(url).at(-1);
    const before = routeOf(url, () => false).at(-2);
    if (last === undefined || before === undefined || PREAMBLE.test(before)) continue;
    if (!idsIn(answer).includes(last)) continue;
    remember(idsAfter, before, () => new Set<string>()).add(last);
  }
  return idsAfter;
}

/** The answer may wrap the thing in one object, such as `data`. */
function idsIn(answer: Json | undefined): Json[] {
  const objects = isJsonObject(answer)
    ? [answer, ...Object.values(answer).filter(isJsonObject)]
    : [];
  return objects.flatMap((object) =>
    Object.entries(object).flatMap(([key, value]) => (ID_KEY.test(key) ? [value] : [])),
  );
}

/** Shortest first: `get users by id`, then with the whole route, then with the host. */
function namesOf({ method, host, route }: Endpoint): string[] {
  const first = route.findIndex((segment) => !PREAMBLE.test(segment));
  const short = route
    .slice(Math.max(0, first))
    .filter((s, at, all) => s !== ID || at === all.length - 1);
  return [short, route, [host, ...route]].map((words) => [method, ...words].join(" "));
}

/** The shortest name of each endpoint that no other could have. */
export function nameEndpoints(endpoints: readonly Endpoint[]): Map<Endpoint, string> {
  const candidates = distinct(endpoints).map((endpoint) => ({
    endpoint,
    names: namesOf(endpoint),
  }));
  const keyOf = (name: string, rank: number): string => `${rank} ${name}`;
  const uses = countBy(
    candidates.flatMap(({ names }) => names.map(keyOf)),
    (key) => key,
  );
  return new Map(
    candidates.map(({ endpoint, names }) => {
      const name = names.find((candidate, rank) => uses.get(keyOf(candidate, rank)) === 1);
      return [endpoint, name ?? names.at(-1) ?? ""];
    }),
  );
}
