import type { TypeChange } from "../api.ts";
import { changeLine } from "../model/change.ts";
import { counted } from "../numbers.ts";

const MAX_SHOWN = 12;

/** Breaking changes come first in `changes`, so they are the last to be cut from a long list. */
export function changeLines(changes: readonly TypeChange[]): string[] {
  if (changes.length === 0) return [];
  // "and 1 further change" would take as much room as that change.
  const shown = changes.length > MAX_SHOWN + 1 ? MAX_SHOWN : changes.length;
  const rest = changes.slice(shown);
  const breaking = rest.filter((change) => change.breaking).length;
  const more = `  and ${counted(rest.length, "further change")}, ${breaking || "none"} of them breaking`;
  return [
    "Changes to the types:",
    ...changes.slice(0, shown).map((change) => `  ${changeLine(change)}`),
    ...(rest.length > 0 ? [more] : []),
  ];
}
