import { ShapewrightError } from "../../errors.ts";
import type { Definition, Model } from "../../model/model.ts";

/**
 * What quicktype 26 writes into each language without escaping it, so that it would end a string
 * or a comment, or be run. The languages that are not listed escape everything.
 */
const UNESCAPED: Readonly<Record<string, RegExp>> = {
  cjson: /["\\\p{Cc}]/u,
  crystal: /#\{/,
  elixir: /["\\\p{Cc}]|#\{/u,
  go: /`/,
  php: /['\\\p{Cc}]|\?>/u,
  pike: /["\\\p{Cc}]/u,
  ruby: /#[{$@]/,
  scala3: /[`\\\p{Cc}]/u,
  smithy4a: /[`"\\\p{Cc}]/u,
};

/** Throws if quicktype would write a key or an enum's member unescaped, where it could be code. */
export function refuseUnescapedText(model: Model, language: string): void {
  const unescaped = UNESCAPED[language];
  if (unescaped === undefined) return;
  for (const [name, definition] of model.definitions) {
    const text = sampleTextIn(definition).find((candidate) => unescaped.test(candidate));
    if (text === undefined) continue;
    const wayOut = definition.kind === "enum" ? "no-union or string" : "map or unknown";
    throw new ShapewrightError(
      `${name} has ${JSON.stringify(text)}, which quicktype cannot write safely in ${language}. ` +
        `Give its place the hint ${wayOut}.`,
    );
  }
}

function sampleTextIn(definition: Definition): readonly string[] {
  if (definition.kind === "object") return definition.fields.map(({ key }) => key);
  return definition.kind === "enum" && !definition.open ? definition.members : [];
}
