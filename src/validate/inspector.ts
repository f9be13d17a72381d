import type { Mismatch } from "../api.ts";
import type { Json } from "../model/json.ts";
import type { Model, Type } from "../model/model.ts";
import type { Options } from "../options/options.ts";
import { loadDecoder } from "./decoder.ts";
import type { Steps } from "./slices.ts";
import { type Novelty, wildcardPathOf, noveltiesIn } from "./novelties.ts";

/** One way in which a payload departs from its type. */
export type Finding = Novelty | (Mismatch & { readonly kind: "mismatch"; readonly steps: Steps });

const FRACTION = {
  kind: "mismatch",
  code: "invalid_type",
  expected: "whole number of 64 bits",
  received: "number",
} as const;

export type Inspector = (payload: Json) => Finding[];

/** Finds what the generated decoder of the named type rejects, and what it lets pass untyped. */
export async function loadInspector(
  model: Model,
  name: string,
  options: Options,
): Promise<Inspector> {
  const issuesIn = await loadDecoder(model, name, options);
  const types = { model, ignoreKeyCase: options.ignoreKeyCase };
  const root: Type = { kind: "ref", name };
  return (payload) => [
    ...issuesIn(payload).map(({ path: steps, code, expected, received }): Finding => {
      const path = wildcardPathOf(types, root, payload, steps);
      return { kind: "mismatch", path, code, expected, received, steps };
    }),
    ...noveltiesIn(types, root, payload).map((novelty): Finding =>
      novelty.kind === "fraction" ? { ...novelty, ...FRACTION } : novelty,
    ),
  ];
}
