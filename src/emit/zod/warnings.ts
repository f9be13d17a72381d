import type { Model } from "../../model/model.ts";
import type { EmitOptions } from "../../options/options.ts";
import type { TargetOptions } from "../common/target.ts";
import { typesWithBigNumbers } from "../common/types.ts";
import { unfollowedHints, unfollowedOptions, warningOf } from "../common/unfollowed.ts";

/**
 * The options that the Zod output follows. The last two need no work: Zod has Standard JSON Schema
 * built in, and the module has no relative import.
 */
const FOLLOWED: readonly (keyof EmitOptions)[] = [
  "readonly",
  "unknownVariants",
  "standardJsonSchema",
  "importExtension",
];

export function zodWarnings(model: Model, options: TargetOptions): string[] {
  const withProtoKey = [...model.definitions]
    .filter(([, one]) => one.kind === "object" && one.fields.some(({ key }) => key === "__proto__"))
    .map(([name]) => name);
  const followed: typeof FOLLOWED =
    options.unknownKeys === "collect" ? FOLLOWED : [...FOLLOWED, "unknownKeys"];
  return [
    ...unfollowedOptions("zod", options, (name) => followed.includes(name)),
    ...unfollowedHints("zod", options.hints, (kind) => kind === "raw" || kind === "integer"),
    ...warningOf(
      "Zod neither checks nor keeps the key __proto__, which these types have",
      withProtoKey,
    ),
    ...warningOf(
      "JSON.parse rounds an integer beyond 2^53, and the schemas then refuse it. Use a parser that gives a bigint, or pass --big-ints number, for these types",
      typesWithBigNumbers(model),
    ),
  ];
}
