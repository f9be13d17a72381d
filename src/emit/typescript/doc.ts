/**
 * Code before its lines are broken: Wadler's "prettier printer", cut down to the emitter's needs.
 * It gives Prettier's layout at a small part of the cost of running a formatter.
 */
export type Doc = string | readonly Doc[] | Group | Indent | Line | IfBroken | Either | Reference;

/** If a group does not fit on one line, every `Line` directly in it breaks. */
interface Group {
  readonly kind: "group";
  readonly doc: Doc;
}

interface Indent {
  readonly kind: "indent";
  readonly doc: Doc;
}

interface Line {
  readonly kind: "line";
  /** What stands here when the group is not broken. A line without it always breaks. */
  readonly flat?: string;
}

/** Text that is written only when its group is broken, such as a trailing comma. */
interface IfBroken {
  readonly kind: "if-broken";
  readonly text: string;
}

/** `doc` if its first line fits, or else `otherwise`. Both must have the same references. */
interface Either {
  readonly kind: "either";
  readonly doc: Doc;
  readonly otherwise: Doc;
}

/** A use of a top-level name. References decide which imports and helpers an output has. */
export interface Reference {
  readonly kind: "reference";
  /** Declared for the model (`Order`), from `templates/` (`isObject`), or built in (`Date`). */
  readonly origin: "generated" | "library" | "global";
  readonly name: string;
}

export const LINE_WIDTH = 100;

export const line: Doc = { kind: "line", flat: " " };
export const softLine: Doc = { kind: "line", flat: "" };
export const hardLine: Doc = { kind: "line" };

export const group = (...doc: Doc[]): Doc => ({ kind: "group", doc });
export const indent = (...doc: Doc[]): Doc => ({ kind: "indent", doc });
export const ifBroken = (text: string): Doc => ({ kind: "if-broken", text });
export const either = (doc: Doc, otherwise: Doc): Doc => ({ kind: "either", doc, otherwise });

export const generated = (name: string): Doc => ({ kind: "reference", origin: "generated", name });
export const library = (name: string): Doc => ({ kind: "reference", origin: "library", name });
export const global = (name: string): Doc => ({ kind: "reference", origin: "global", name });

export function join(separator: Doc, docs: readonly Doc[]): Doc {
  return docs.map((doc, index) => (index === 0 ? doc : [separator, doc]));
}

function isList(doc: Doc): doc is readonly Doc[] {
  return Array.isArray(doc);
}

export function forEachReference(doc: Doc, visit: (reference: Reference) => void): void {
  if (typeof doc === "string") return;
  if (isList(doc)) for (const part of doc) forEachReference(part, visit);
  else if (doc.kind === "reference") visit(doc);
  else if ("doc" in doc) forEachReference(doc.doc, visit);
}

/** Gives the text for a reference: its name, unless that clashes with another name. */
export type Spelling = (reference: Omit<Reference, "kind">) => string;

/** The text on one line, or `undefined` if it holds a line that always breaks. */
export function flatText(doc: Doc, spell: Spelling = ({ name }) => name): string | undefined {
  if (typeof doc === "string") return doc;
  if (isList(doc)) {
    let text = "";
    for (const part of doc) {
      const piece = flatText(part, spell);
      if (piece === undefined) return undefined;
      text += piece;
    }
    return text;
  }
  switch (doc.kind) {
    case "reference":
      return spell(doc);
    case "line":
      return doc.flat;
    case "if-broken":
      return "";
    default:
      return flatText(doc.doc, spell);
  }
}

interface Pending {
  readonly doc: Doc;
  readonly indentation: number;
}

/** Breaks code into lines, leaving room for the caller to add `before` and `after` around it. */
export function layOut(before: string, doc: Doc, after: string, spell: Spelling): string {
  const lines: string[] = [];
  const pending: Pending[] = [{ doc, indentation: before.length - before.trimStart().length }];
  let current = "";
  const column = (): number => current.length + (lines.length === 0 ? before.length : 0);

  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { doc, indentation } = next;
    if (typeof doc === "string") current += doc;
    else if (isList(doc)) {
      for (const part of doc.toReversed()) pending.push({ doc: part, indentation });
    } else if (doc.kind === "reference") current += spell(doc);
    else if (doc.kind === "if-broken") current += doc.text;
    else if (doc.kind === "indent") pending.push({ doc: doc.doc, indentation: indentation + 2 });
    else if (doc.kind === "line") {
      lines.push(current.trimEnd());
      current = " ".repeat(indentation);
    } else if (doc.kind === "either") {
      const width = widthToBreak([{ doc: doc.doc, indentation }], 0, spell);
      pending.push({ doc: column() + width <= LINE_WIDTH ? doc.doc : doc.otherwise, indentation });
    } else {
      const flat = flatText(doc.doc, spell);
      const room = LINE_WIDTH - column() - widthToBreak(pending, after.length, spell);
      if (flat !== undefined && flat.length <= room) current += flat;
      else pending.push({ doc: doc.doc, indentation });
    }
  }
  return [...lines, current].join("\n");
}

/** The width of what is still to come, up to the first place where a line can break. */
function widthToBreak(pending: readonly Pending[], trailing: number, spell: Spelling): number {
  let width = 0;
  const reachesBreak = (doc: Doc): boolean => {
    if (typeof doc === "string") width += doc.length;
    else if (isList(doc)) return doc.some(reachesBreak);
    else if (doc.kind === "reference") width += spell(doc).length;
    else if (doc.kind === "if-broken") width += doc.text.length;
    else return doc.kind === "line" || reachesBreak(doc.doc);
    return false;
  };
  return pending.findLast(({ doc }) => reachesBreak(doc)) ? width : width + trailing;
}
