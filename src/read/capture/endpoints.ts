// Groups recorded HTTP calls by endpoint, and names each: `GET /users/7` is `get users by id`.
import { countBy, distinct, remember } from "../../collections.ts";
import { isJsonObject, type Json } from "../../model/json.ts";
import { ID, routeOf, segmentsOf } from "../url.ts";

/** A call without what differs between calls of one endpoint: the ids and the query. */
export interface Endpoint {
  readonly method: string;
  readonly host: string;
  readonly route: readonly string[];
}

export interface Address {
  readonly method: string;
  readonly host: string;
  readonly path: string;
  /** What the server answered, if it was JSON. */
  readonly response: Json | undefined;
}

const ID_KEY = /^(?:_?id|uuid|slug|login|user_?name|handle|key|code|sku|name)$/i;
const ROUTE_PREFIX = /^(?:api|rest|v\d[\w.]*)$/i;

/** The endpoint of each call. Calls of one endpoint get the same object. */
export function endpointsOf(calls: readonly Address[]): Endpoint[] {
  const idsAfter = findNamedIds(calls);
  const endpoints = new Map<string, Endpoint>();
  return calls.map(({ method, host, path }) => {
    const route: string[] = [];
    for (const step of routeOf(segmentsOf(path)))
      route.push(idsAfter.get(route.at(-1) ?? "")?.has(step) === true ? ID : step);
    const endpoint = { method: method.toLowerCase(), host, route };
    return remember(endpoints, JSON.stringify(endpoint), () => endpoint);
  });
}

/**
 * Ids that look like words, by the step before them. If `/users/ada` answers `"login": "ada"`, the
 * result maps `users` to `ada`.
 */
function findNamedIds(calls: readonly Address[]): Map<string, Set<string>> {
  const idsAfter = new Map<string, Set<string>>();
  for (const { path, response } of calls) {
    const [last, before] = routeOf(segmentsOf(path)).toReversed();
    if (last === undefined || before === undefined || ROUTE_PREFIX.test(before)) continue;
    if (!idsIn(response).includes(last)) continue;
    remember(idsAfter, before, () => new Set<string>()).add(last);
  }
  return idsAfter;
}

/** The values under id-like keys, in the response or one level down, as under `data`. */
function idsIn(response: Json | undefined): Json[] {
  const objects = isJsonObject(response)
    ? [response, ...Object.values(response).filter(isJsonObject)]
    : [];
  return objects.flatMap((object) =>
    Object.entries(object).flatMap(([key, value]) => (ID_KEY.test(key) ? [value] : [])),
  );
}

/** Shortest first: `get users by id`, then with the whole route, then with the host. */
function namesOf({ method, host, route }: Endpoint): string[] {
  const first = route.findIndex((segment) => !ROUTE_PREFIX.test(segment));
  const short = route
    .slice(Math.max(0, first))
    .filter((s, at, all) => s !== ID || at === all.length - 1);
  return [short, route, [host, ...route]].map((words) => [method, ...words].join(" ").trim());
}

/** For each endpoint, the shortest of its names that tells it from the other endpoints. */
export function nameEndpoints(endpoints: readonly Endpoint[]): string[] {
  const candidates = distinct(endpoints).map((endpoint) => ({
    endpoint,
    names: namesOf(endpoint),
  }));
  const keyOf = (name: string, rank: number): string => `${rank} ${name}`;
  const uses = countBy(
    candidates.flatMap(({ names }) => names.map(keyOf)),
    (key) => key,
  );
  const chosen = new Map(
    candidates.map(({ endpoint, names }) => {
      const name = names.find((candidate, rank) => uses.get(keyOf(candidate, rank)) === 1);
      return [endpoint, name ?? names.at(-1) ?? ""];
    }),
  );
  return endpoints.map((endpoint) => chosen.get(endpoint) ?? "");
}
