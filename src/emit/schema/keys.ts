import type { JsonSchema } from "./json-schema.ts";

export interface KeyRule {
  readonly key: string;
  /** The schema of the key's value; absent for a rule that is only about the key being there. */
  readonly schema?: JsonSchema;
  readonly required: boolean;
}

/** The keywords that say which keys an object has, and what stands under them. */
export function keysSchema(rules: readonly KeyRule[], ignoreKeyCase: boolean): JsonSchema {
  // Keys that differ only in case are told apart by their exact spelling.
  const hasTwin = ({ key }: KeyRule): boolean =>
    rules.some((other) => other.key !== key && other.key.toLowerCase() === key.toLowerCase());
  const exact = rules.filter((rule) => !ignoreKeyCase || hasTwin(rule));
  const anyCase = rules.filter((rule) => ignoreKeyCase && !hasTwin(rule));

  const properties = schemasBy(exact, (key) => key);
  const required = exact.filter((rule) => rule.required).map(({ key }) => key);
  const patternProperties = schemasBy(anyCase, anyCasePattern);
  const allOf = anyCase.filter((rule) => rule.required).map(({ key }) => someKeyLike(key));
  const keywords = Object.entries({ properties, required, patternProperties, allOf });
  return Object.fromEntries(keywords.filter(([, value]) => Object.keys(value).length > 0));
}

function schemasBy(rules: readonly KeyRule[], nameOf: (key: string) => string): JsonSchema {
  return Object.fromEntries(
    rules.flatMap(({ key, schema }) => (schema === undefined ? [] : [[nameOf(key), schema]])),
  );
}

/** `required` takes no pattern, so this says: not every key fails to match. */
function someKeyLike(key: string): JsonSchema {
  return { not: { propertyNames: { not: { pattern: anyCasePattern(key) } } } };
}

/** A pattern in a schema has no flags. */
function anyCasePattern(key: string): string {
  const body = key.replace(/./gsu, (character) => {
    const cases = new Set([character, character.toLowerCase(), character.toUpperCase()]);
    const spellings = [...cases].filter((spelling) => spelling.length === character.length);
    if (spellings.length > 1) return `[${spellings.join("")}]`;
    return character.replace(/[$()*+.?[\\\]^{|}]/, String.raw`\$&`);
  });
  return `^${body}$`;
}
