import { countBy } from "../../collections.ts";
import type { JsonSchema } from "./context.ts";

export interface KeyRule {
  readonly key: string;
  /** The schema of the key's value, unless the rule is only about the key being there. */
  readonly schema: JsonSchema | undefined;
  readonly required: boolean;
}

/** The keywords that say which keys an object has, and what stands under them. */
export function keysSchema(rules: readonly KeyRule[], ignoreKeyCase: boolean): JsonSchema {
  // Keys that differ only in case are told apart by their exact spelling.
  const spellings = countBy(rules, ({ key }) => key.toLowerCase());
  const takesAnyCase = ({ key }: KeyRule): boolean =>
    ignoreKeyCase &&
    spellings.get(key.toLowerCase()) === 1 &&
    key.toLowerCase() !== key.toUpperCase();

  const properties = Object.fromEntries(
    rules.flatMap(({ key, schema }) => (schema === undefined ? [] : [[key, schema] as const])),
  );
  const required = rules
    .filter((rule) => rule.required && !takesAnyCase(rule))
    .map(({ key }) => key);
  const allOf = rules.filter(takesAnyCase).map(otherSpellings);
  const keywords = Object.entries({ properties, required, allOf });
  return Object.fromEntries(keywords.filter(([, value]) => Object.keys(value).length > 0));
}

/** Accepts the key in another case, `ID` for `id`, but only where the exact key is absent. */
function otherSpellings({ key, schema, required }: KeyRule): JsonSchema {
  const pattern = anyCasePattern(key);
  return {
    if: { required: [key] },
    else: {
      ...(schema && { patternProperties: { [pattern]: schema } }),
      // `required` takes no pattern, so this says that not every key fails to match.
      ...(required && { not: { propertyNames: { not: { pattern } } } }),
    },
  };
}

/** `id` gives `^[iI][dD]$`, since a pattern in a schema has no flags. */
function anyCasePattern(key: string): string {
  const body = key.replace(/./gsu, (character) => {
    const cases = new Set([character, character.toLowerCase(), character.toUpperCase()]);
    const spellings = [...cases].filter((spelling) => spelling.length === character.length);
    if (spellings.length > 1) return `[${spellings.join("")}]`;
    return character.replace(/[$()*+.?[\\\]^{|}]/, String.raw`\$&`);
  });
  return `^${body}$`;
}
