const MAX_LENGTH = 400;

/** A key can be megabytes long, and so can a text that quotes it. */
export function shortened(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
