import { ShapewrightError } from "../../errors.ts";
import { readPostmanCollection } from "../../quicktype/engine.ts";
import type { Input } from "../input.ts";
import { readContent } from "../samples.ts";
import { parseBody, type Bodies } from "./body.ts";

/** The saved responses of each request, under the request's name. */
export async function readPostman(
  input: Input,
  warn: (message: string) => void,
): Promise<Bodies[]> {
  const { label } = input.source;
  const texts = new Set<string>();
  // The collection is read here first, so that a broken one gets the usual message.
  const options = { label, selector: undefined, skipInvalid: false, warn };
  for await (const { samples } of readContent(await input.open(), options)) {
    for (const { value } of samples) texts.add(JSON.stringify(value, keepReadable));
  }
  const requests = (await Promise.all(Array.from(texts, readPostmanCollection))).flat();
  if (requests.length === 0) {
    throw new ShapewrightError(
      `${label}: no request has a saved JSON response. In Postman, save a response as an ` +
        "example, and export the collection as v2.1.",
    );
  }
  return requests.map(({ name, bodies }) => ({
    name,
    samples: bodies.flatMap((body) =>
      parseBody(body, `${label} (request ${JSON.stringify(name)})`),
    ),
  }));
}

/** quicktype's reader fails on `null`, and nothing that it needs is a null or a big integer. */
function keepReadable(_key: string, value: unknown): unknown {
  return value === null || typeof value === "bigint" ? 0 : value;
}
