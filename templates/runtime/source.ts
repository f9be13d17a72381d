/** Where a value stands in a JSON text. */
export interface SourceSpan {
  readonly start: number;
  end: number;
  /** By key for an object, and by index for an array. */
  readonly members: Map<string | number, SourceSpan> | undefined;
}

/** Finds every value of a text that `JSON.parse` has accepted. The last of a repeated key wins. */
export function locateValues(text: string): SourceSpan {
  const document: SourceSpan = { start: -1, end: text.length, members: new Map() };
  const parents: SourceSpan[] = [];
  let parent = document;
  let key: string | undefined;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const char = text.charAt(start);
    end = start + 1;
    if (char <= " " || char === "," || char === ":") continue;
    if (char === "}" || char === "]") {
      parent.end = end;
      parent = parents.pop() ?? document;
      continue;
    }
    const opens = char === "{" || char === "[";
    if (!opens) end = char === '"' ? endOfString(text, start) : endOfWord(text, start);
    if (key === undefined && text[parent.start] === "{") {
      key = text.slice(start + 1, end - 1);
      if (key.includes("\\")) key = JSON.parse(`"${key}"`) as string;
      continue;
    }
    const span: SourceSpan = { start, end, members: opens ? new Map() : undefined };
    parent.members?.set(key ?? parent.members.size, span);
    key = undefined;
    if (opens) {
      parents.push(parent);
      parent = span;
    }
  }
  return document.members?.get(0) ?? document;
}

function endOfString(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  return end + 1;
}

function endOfWord(text: string, start: number): number {
  let end = start + 1;
  while (text.charAt(end) > " " && !",]}".includes(text.charAt(end))) end++;
  return end;
}
