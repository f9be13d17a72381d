import { createRequire } from "node:module";
import { expect, it } from "vitest";
import type { Json } from "../../../src/model/json.ts";
import { builder, inferModel } from "./support.ts";

const build = builder();

const events: { name: string; examples: Json[] }[] = createRequire(import.meta.url)(
  "@octokit/webhooks-examples",
);

it("compiles for all of GitHub's webhooks in one run, and accepts every example", () => {
  const model = inferModel(
    Object.fromEntries(events.map(({ name, examples }) => [name, examples])),
  );
  const consumer = `
    import type { TypeByName } from "./index.js";
    export function describe(event: TypeByName["issues"]): string {
      if (event.action === "labeled") return event.label.name;
      // @ts-expect-error
      if (event.action === "locked") return event.label.name;
      return event.issue.title;
    }`;
  const { decodeByName } = build(model, {}, consumer);
  const rejected = events.flatMap(({ name, examples }) =>
    examples.flatMap((example) => decodeByName(name, example).error?.message ?? []),
  );
  expect(model.roots).toHaveLength(58);
  expect(rejected).toEqual([]);
  expect(decodeByName("issues", { action: "exploded" }).error.code).toBe("unknown_variant");
});
