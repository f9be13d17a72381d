import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

/** A string, up to 10,000 characters: CodeMirror colours no more of a line than that. */
const QUOTED = /^"(?:[^"\\]|\\.){0,10000}"?|^'(?:[^'\\]|\\.){0,10000}'/;

/** Colours all dialects of JSON, logs, YAML and TOML. A JSON grammar would reject most of these. */
export const DATA = StreamLanguage.define({
  token(stream) {
    const orKey = (style: string | null): string | null =>
      stream.match(/^\s*[:=]/, false) ? "propertyName" : style;
    if (stream.match(QUOTED)) return orKey("string");
    if (stream.match(/^(?:\/\/|#) .*/)) return "comment";
    if (stream.match(/^-?\d[\w.:+-]*/)) return "number";
    if (stream.match(/^(?:true|false|null)\b/)) return "atom";
    if (stream.match(/^[\w$][\w$-]*/)) return orKey(null);
    stream.next();
    return null;
  },
});

export const COLOURS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: "var(--keyword)" },
    { tag: tags.string, color: "var(--string)" },
    { tag: [tags.number, tags.atom, tags.bool], color: "var(--number)" },
    { tag: tags.propertyName, color: "var(--key)" },
    { tag: [tags.typeName, tags.definition(tags.variableName)], color: "var(--type)" },
    { tag: tags.comment, color: "var(--muted)" },
  ]),
);
