import { basename } from "pathe";
import { memoryBytes } from "./text/bytes.ts";
import { utf8Of } from "./text/characters.ts";
import { formatOfName } from "./formats.ts";
import { inputFromContent, type Input, stemOf } from "./input.ts";

/** Inputs from `{ "order.json": "…" }`. Each text is read as a file of that name would be. */
export function inputsFromTexts(texts: Readonly<Record<string, string>>): Input[] {
  return Object.entries(texts).map(([name, text]) => {
    const bytes = memoryBytes(utf8Of(text.replace(/^\uFEFF/, "")));
    return inputFromContent(name, stemOf(basename(name)), { bytes, format: formatOfName(name) });
  });
}
