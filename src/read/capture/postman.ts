// Reads the example responses that are saved in a Postman collection.
import { groupBy } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { isJsonArray, type Json } from "../../model/json.ts";
import { nounFor } from "../../numbers.ts";
import type { Input } from "../input.ts";
import { readContent } from "../samples.ts";
import { mayBeSecret } from "../url.ts";
import { type Bodies, messagesOf, outcomeOf } from "./body.ts";
import { type Address, endpointsOf, nameEndpoints } from "./endpoints.ts";
import { at, listAt, textAt } from "./members.ts";

interface PostmanRequest extends Address {
  /** Empty if the request has no name that could name a type. */
  readonly name: string;
  readonly folders: readonly string[];
  readonly responses: readonly Json[];
}

/**
 * The saved responses of each request, under the request's name. Errors and redirects get types of
 * their own.
 */
export async function readPostman(
  input: Input,
  warn: (message: string) => void,
): Promise<Bodies[]> {
  const { label } = input.source;
  const requests: PostmanRequest[] = [];
  const options = { label, selector: undefined, skipInvalid: false, warn };
  for await (const { samples } of readContent(await input.open(), options)) {
    // Postman's API gives `{"collection": …}`, while its app exports the collection itself.
    for (const { value } of samples)
      requests.push(...requestsIn(at(value, "collection") ?? value, []));
  }
  const names = namesOf(requests);
  const bodies = requests.flatMap(({ responses }, index) =>
    responses.map((response): Bodies => {
      const { name, isEndpoint } = names[index] ?? { name: "", isEndpoint: true };
      const outcome = outcomeOf(Number(at(response, "code")));
      const source = `${label} (request ${JSON.stringify(name)})`;
      return {
        name: outcome === "response" && !isEndpoint ? name : `${name} ${outcome}`,
        samples: messagesOf(textAt(response, "body"), "json", source),
      };
    }),
  );
  const withJson = bodies.filter(({ samples }) => samples.length > 0);
  if (withJson.length === 0) {
    throw new ShapewrightError(
      `${label}: no request has a saved JSON response. In Postman, save a response as an ` +
        "example, and export the collection as v2.1.",
    );
  }
  const skipped = bodies.length - withJson.length;
  if (skipped > 0)
    warn(`Skipped ${skipped} ${nounFor(skipped, "response")} without JSON in ${label}.`);
  return withJson;
}

function requestsIn(item: Json, folders: readonly string[]): PostmanRequest[] {
  const name = usableName(textAt(item, "name"));
  const [items, responses] = [at(item, "item"), at(item, "response")];
  if (isJsonArray(items)) return items.flatMap((each) => requestsIn(each, [...folders, name]));
  if (!isJsonArray(responses)) return [];
  const request = at(item, "request") ?? at(responses[0], "originalRequest");
  const [first] = messagesOf(textAt(responses[0], "body"), "json", "");
  return [{ ...addressOf(request), response: first?.value, name, folders, responses }];
}

/** Postman calls a request after its URL until it is given a name. */
const URL_AS_NAME = /:\/\/|^(?:[A-Z]+ )?(?:\{\{|[\w-]+(?:\.[\w-]+)+[:/?]|localhost\b)/;

function usableName(name: string): string {
  if (URL_AS_NAME.test(name)) return "";
  const words = name.replace(/\?[^\s?]*=.*/s, "").split(/([\s/]+)/);
  return words
    .filter((word) => !mayBeSecret(word))
    .join("")
    .trim();
}

/**
 * A request is a URL string, or has a `url` that is a string or an object of parts. Placeholders in
 * the path, such as `:id` and `{{id}}`, become `0`, so that they read as ids.
 */
function addressOf(request: Json | undefined): Omit<Address, "response"> {
  const url = at(request, "url") ?? request;
  const joined = (key: string, separator: string): string =>
    textAt(url, key) ||
    listAt(url, key)
      .filter((part) => typeof part === "string")
      .join(separator);
  const raw =
    typeof url === "string"
      ? url
      : textAt(url, "raw") || `${joined("host", ".")}/${joined("path", "/")}`;
  const [, host = "", path = ""] =
    /^(?:[^/?#]*:\/\/)?(?:[^/?#]*@)?([^/?#]*)([^?#]*)/.exec(raw) ?? [];
  return {
    method: textAt(request, "method") || "get",
    host,
    path: path.replace(/(?<=\/):[\w-]+|\{\{[^{}]*\}\}/g, "0"),
  };
}

/**
 * Requests with the same name get their folders as a prefix: `Users List`, `Orders List`. If that
 * does not tell two endpoints apart, they are named by method and route, as in a HAR file.
 */
function namesOf(requests: readonly PostmanRequest[]): { name: string; isEndpoint: boolean }[] {
  const endpoints = endpointsOf(requests);
  const byEndpoint = nameEndpoints(endpoints);
  const byName = groupBy(requests, ({ name }) => name);
  const fullNames = requests.map(({ name, folders }) => {
    const isShared = byName.get(name)?.some((other) => other.folders.join() !== folders.join());
    return isShared ? [...folders, name].filter(Boolean).join(" ") : name;
  });
  // A request without a saved response has no type, and so takes no name from another.
  const answered = [...requests.keys()].filter((index) => requests[index]?.responses.length);
  const byFullName = groupBy(answered, (index) => fullNames[index]);
  return fullNames.map((name, index) => {
    const isAmbiguous = byFullName
      .get(name)
      ?.some((other) => endpoints[other] !== endpoints[index]);
    return requests[index]?.name === "" || isAmbiguous
      ? { name: byEndpoint[index] ?? "", isEndpoint: true }
      : { name, isEndpoint: false };
  });
}
