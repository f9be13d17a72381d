import { ShapewrightError } from "../../errors.ts";
import type { SampleText } from "../preset.ts";
import type { Fault, TextRange } from "../messages.ts";

/**
 * The message of an error. If it starts with `pet.json:2:3: `, also the range to mark in that
 * sample.
 */
export function faultOf(error: unknown, texts: readonly SampleText[]): Fault {
  if (!(error instanceof ShapewrightError))
    return { message: `shapewright failed unexpectedly: ${String(error)}` };
  const { message } = error;
  for (const { name, text } of texts) {
    if (!message.startsWith(`${name}:`)) continue;
    const [, line, column] = /^:(\d+)(?::(\d+))?: /.exec(message.slice(name.length)) ?? [];
    if (line !== undefined)
      return { message, source: name, place: rangeAt(text, Number(line), Number(column ?? 1)) };
  }
  return { message };
}

/**
 * The word or the character at a position, as the editor counts: in UTF-16 units, with `\n` for any
 * line break. The `column` counts whole characters.
 */
function rangeAt(stored: string, line: number, column: number): TextRange {
  const text = stored.replace(/\r\n?/g, "\n");
  let from = startOfLine(text, line);
  for (let at = 1; at < column && from < text.length; at++)
    from += (text.codePointAt(from) ?? 0) > 0xffff ? 2 : 1;
  const word = /^(?:"[^"\n]*"|[\p{L}\p{N}_]+|.)/u.exec(text.slice(from, from + 80))?.[0] ?? "";
  return { from, to: from + word.length };
}

export function startOfLine(text: string, line: number): number {
  let start = 0;
  for (let at = 1; at < line; at++) {
    const end = text.indexOf("\n", start);
    if (end === -1) return text.length;
    start = end + 1;
  }
  return start;
}
