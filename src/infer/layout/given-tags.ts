import { distinct } from "../../collections.ts";
import { type Hint, hintError, valuesGivenBy } from "../../hints/hint.ts";
import type { Literal } from "../../model/model.ts";
import { EMPTY_POOL } from "../pool.ts";
import type { Layout, Part } from "./layout.ts";

/** Adds a variant for each tag that the user knows of and no sample has. */
export function withGivenTags(layout: Layout, hint: Hint | undefined): Layout {
  if (hint === undefined) return layout;
  const selectors = layout.kind === "union" ? layout.parts.map(({ selector }) => selector) : [];
  const known = selectors.flatMap((selector) => (selector.by === "tag" ? selector.tags : []));
  if (layout.kind !== "union" || selectors[0]?.by !== "tag")
    throw hintError(hint, "needs a union with a tag. Name its key with tag:KEY.");
  const { key } = selectors[0];
  const read = (text: string): Literal => {
    if (typeof known[0] === "string") return text;
    if (typeof known[0] === "number" && /^-?\d{1,15}$/.test(text)) return Number(text);
    if (typeof known[0] === "boolean" && /^(?:true|false)$/.test(text)) return text === "true";
    throw hintError(hint, `gives ${JSON.stringify(text)}, but the tags are ${typeof known[0]}s.`);
  };
  const added = distinct(valuesGivenBy(hint).map(read))
    .filter((tag) => !known.includes(tag))
    .map((tag): Part => ({ selector: { by: "tag", key, tags: [tag] }, objects: EMPTY_POOL }));
  return { ...layout, parts: [...layout.parts, ...added] };
}
