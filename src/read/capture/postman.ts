import { groupBy, sum } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { isJsonArray, type Json, type JsonArray, memberOf } from "../../model/json.ts";
import { readPostmanCollection } from "../../quicktype/engine.ts";
import { counted } from "../faults.ts";
import type { Input } from "../input.ts";
import { readContent } from "../samples.ts";
import { type Bodies, FIRST_ERROR_STATUS, parseBody } from "./body.ts";

interface Request {
  readonly name: string;
  readonly folders: readonly string[];
  readonly responses: JsonArray;
}

/** The saved responses of each request, under the request's name; its errors apart. */
export async function readPostman(
  input: Input,
  warn: (message: string) => void,
): Promise<Bodies[]> {
  const { label } = input.source;
  const saved: Request[] = [];
  // The collection is read here first, so that a broken one gets the usual message.
  const options = { label, selector: undefined, skipInvalid: false, warn };
  for await (const { samples } of readContent(await input.open(), options)) {
    // Postman's API wraps the collection that its app exports bare.
    for (const { value } of samples)
      saved.push(...requestsIn(memberOf(value, "collection") ?? value, []));
  }
  const requests = await readPostmanCollection(JSON.stringify({ item: itemsFor(saved) }));
  if (requests.length === 0) {
    throw new ShapewrightError(
      `${label}: no request has a saved JSON response. In Postman, save a response as an ` +
        "example, and export the collection as v2.1.",
    );
  }
  const skipped =
    sum(saved, ({ responses }) => responses.length) - sum(requests, ({ bodies }) => bodies.length);
  if (skipped > 0)
    warn(`Skipped ${counted(skipped, "response", "responses")} without JSON in ${label}.`);
  return requests.map(({ name, bodies }) => ({
    name,
    samples: bodies.flatMap((body) =>
      parseBody(body, `${label} (request ${JSON.stringify(name)})`),
    ),
  }));
}

function requestsIn(item: Json, folders: readonly string[]): Request[] {
  const [name, items, responses] = ["name", "item", "response"].map((key) => memberOf(item, key));
  const inner = typeof name === "string" ? [...folders, name] : folders;
  if (isJsonArray(items)) return items.flatMap((each) => requestsIn(each, inner));
  return typeof name === "string" && isJsonArray(responses) ? [{ name, folders, responses }] : [];
}

/** quicktype's reader gives one type for each name, so namesakes and errors get names of their own. */
function itemsFor(requests: readonly Request[]): object[] {
  const isError = (response: Json): boolean =>
    Number(memberOf(response, "code")) >= FIRST_ERROR_STATUS;
  const namesakes = groupBy(requests, ({ name }) => name);
  return requests.flatMap(({ name, folders, responses }) => {
    const isShared = namesakes.get(name)?.some((other) => other.folders.join() !== folders.join());
    const fullName = isShared ? [...folders, name].join(" ") : name;
    return Array.from(groupBy(responses, isError), ([areErrors, some]) => ({
      name: areErrors ? `${fullName} error` : fullName,
      response: some
        .map((response) => memberOf(response, "body"))
        .filter((body) => typeof body === "string")
        .map((body) => ({ body })),
    }));
  });
}
