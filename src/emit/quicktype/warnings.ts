import { isTupleUnion } from "../../model/graph.ts";
import type { Model } from "../../model/model.ts";
import type { EmitOptions } from "../../options/options.ts";
import { typesWithBigNumbers } from "../common/types.ts";
import { unfollowedOptions, warningOf } from "../common/unfollowed.ts";
import { fitsJsonTag } from "../go/text.ts";

/** For a language of quicktype's, the `--lang` that keeps the variants of a union apart. */
const BETTER_TARGETS: Readonly<Record<string, string>> = {
  go: "go-native",
  "typescript-zod": "zod",
};

/** The ignored options that need a warning, as they would change what is accepted or exported. */
const UNFOLLOWED: readonly (keyof EmitOptions)[] = [
  "ignoreKeyCase",
  "unknownKeys",
  "dynamic",
  "only",
  "standardJsonSchema",
];

/** Where the code in another language does less than the TypeScript would. */
export function languageWarnings(model: Model, language: string, options: EmitOptions): string[] {
  const definitions = [...model.definitions];
  const unions = definitions
    .filter(([, each]) => each.kind === "union" && !isTupleUnion(each))
    .map(([name]) => name);
  const tupleUnions = definitions.filter(([, each]) => isTupleUnion(each)).map(([name]) => name);
  const oddKeys = definitions.flatMap(([name, definition]) =>
    (language === "go" && definition.kind === "object" ? definition.fields : [])
      .filter(({ key }) => !fitsJsonTag(key))
      .map(({ key }) => `${name}[${JSON.stringify(key)}]`),
  );
  const better = BETTER_TARGETS[language];
  const merges = better !== undefined && unions.length + tupleUnions.length > 0;
  return [
    ...warningOf(`In ${language}, the variants of a union are merged into one struct`, unions),
    ...warningOf(`In ${language}, the tuples of a union are merged into one list`, tupleUnions),
    ...(merges ? [`--lang ${better} keeps the variants of a union apart.`] : []),
    ...warningOf("Go's encoding/json has no tag for these keys, and will not read them", oddKeys),
    ...warningOf(
      `Big integers get the usual integer type of ${language}, which may end at 2^63`,
      typesWithBigNumbers(model),
    ),
    ...unfollowedOptions(language, options, (name) => !UNFOLLOWED.includes(name)),
  ];
}
