// Reads table.ts, which counts what public APIs do with each key and word. A provider is one
// company or project, and has one vote however many APIs it has.
import { KEYS, WORDS } from "./table.ts";

/** How many providers answer a question with yes, out of how many that answer it. */
export interface Votes {
  readonly yes: number;
  readonly of: number;
}

/** What public APIs do with a key that ends in one word, or in two. */
export interface KeyCounts {
  /** How many providers have such a field, and how many use it as a tag. */
  readonly fields: number;
  readonly tags: number;
  readonly constant: Votes;
  readonly map: Votes;
  readonly required: Votes;
  readonly nullable: Votes;
  /** Whether the field is an integer, among the providers that have a number there. */
  readonly integer: Votes;
}

/** How many providers use a word in a key, an enum member, an example value, a list of codes. */
export interface WordCounts {
  readonly inKeys: number;
  readonly inMembers: number;
  readonly inExamples: number;
  readonly inCodes: number;
}

const keyRow = rowsOf(KEYS);
const wordRow = rowsOf(WORDS);

export function keyCounts(ending: string): KeyCounts {
  const [fields = 0, tags = 0, ...pairs] = keyRow(ending);
  const votes = (at: number): Votes => ({ yes: pairs[2 * at] ?? 0, of: pairs[2 * at + 1] ?? 0 });
  return {
    fields,
    tags,
    constant: votes(0),
    map: votes(1),
    required: votes(2),
    nullable: votes(3),
    integer: votes(4),
  };
}

export function wordCounts(word: string): WordCounts {
  const [inKeys = 0, inMembers = 0, inExamples = 0, inCodes = 0] = wordRow(word);
  return { inKeys, inMembers, inExamples, inCodes };
}

/** The share of yes votes, as if `weight` more providers had voted yes at the rate `usual`. */
export function shareOf({ yes, of }: Votes, usual: number, weight: number): number {
  return (yes + usual * weight) / (of + weight);
}

export function oddsInBits(chance: number): number {
  return Math.log2(chance / (1 - chance));
}

/** The rows are sorted, so a search of the text spares every run the parsing of all of them. */
function rowsOf(table: string): (name: string) => number[] {
  return (name) => {
    let [low, high] = [1, table.length];
    while (low < high) {
      const start = table.lastIndexOf("\n", ((low + high) >> 1) - 1) + 1;
      const [comma, end] = [table.indexOf(",", start), table.indexOf("\n", start)];
      const found = table.slice(start, comma);
      if (found === name)
        return table
          .slice(comma + 1, end)
          .split(",")
          .map(Number);
      if (found < name) low = end + 1;
      else high = start;
    }
    return [];
  };
}
