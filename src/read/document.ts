import type { ReadSample } from "./sample-set.ts";
import { select, type Selector } from "./select.ts";

/** A sample that has no `origin` (its source and line) yet. */
export type Document = Omit<ReadSample, "origin">;

/** What the reader of each format yields. It may be empty, to show progress. */
export interface Batch {
  readonly samples: readonly ReadSample[];
  /** How much of the source is done, from 0 to 1. */
  readonly fraction: number;
}

/** What the reader of each format takes, beside the bytes. */
export interface FormatOptions {
  readonly label: string;
  readonly selector: Selector | undefined;
  readonly skipInvalid: boolean;
  readonly warn: (message: string) => void;
}

export function selectDocuments(document: Document, selector: Selector | undefined): Document[] {
  if (selector === undefined) return [document];
  const matches = select(document.value, selector);
  return matches.map((value) => ({ value, bytes: document.bytes / matches.length }));
}
