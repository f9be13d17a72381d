// The CodeMirror setup that the sample, payload and code editors share. Tab is left unbound, so
// that it moves the focus on.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { Fault, TextRange } from "./messages.ts";
import { COLOURS, DATA } from "./syntax.ts";
import { shortened } from "./dom.ts";

const THEME = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "13px/1.55 var(--mono)" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-gutters": { background: "var(--pane)", color: "var(--faint)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 8px 0 12px" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".faulty-line": { background: "var(--bad-wash)" },
  ".faulty": {
    textDecoration: "underline wavy var(--bad)",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
});

const setMarks = StateEffect.define<DecorationSet>();

const MARKS = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/**
 * In a shadow root CodeMirror uses adopted style sheets, so the content security policy can forbid
 * inline styles.
 */
export function mountEditor(host: HTMLElement): EditorView {
  const root = host.attachShadow({ mode: "open" });
  return new EditorView({ parent: root, root });
}

export function stateOf(doc: string, label: string, ...extensions: Extension[]): EditorState {
  const common = [
    THEME,
    COLOURS,
    MARKS,
    lineNumbers(),
    highlightSpecialChars(),
    keymap.of(defaultKeymap),
  ];
  const labelled = EditorView.contentAttributes.of({ "aria-label": label });
  return EditorState.create({ doc, extensions: [common, labelled, extensions] });
}

/** For text that the user writes. `isNew` says that nothing of the old text is left. */
export function editing(prompt: string, onEdit: (isNew: boolean) => void): Extension {
  return [
    DATA,
    history(),
    keymap.of(historyKeymap),
    // The default of 10,000 costs half a second in a long line.
    bracketMatching({ maxScanDistance: 1000 }),
    placeholder(prompt),
    // The page reads dropped files itself. CodeMirror would insert one, whatever its encoding.
    EditorView.domEventHandlers({
      drop: ({ dataTransfer }) => (dataTransfer?.files.length ?? 0) > 0,
    }),
    EditorView.updateListener.of(({ docChanged, changes }) => {
      let kept = 0;
      changes.iterGaps((_from, _to, length) => (kept += length));
      if (docChanged) onEdit(kept === 0);
    }),
  ];
}

export function markFaults(view: EditorView, faults: readonly Fault[]): void {
  const { doc } = view.state;
  const marks = faults.flatMap(({ message, place }) => {
    if (place === undefined) return [];
    const [from, to] = [Math.min(place.from, doc.length), Math.min(place.to, doc.length)];
    const line = Decoration.line({ class: "faulty-line" }).range(doc.lineAt(from).from);
    const value = Decoration.mark({ class: "faulty", attributes: { title: shortened(message) } });
    return from < to ? [line, value.range(from, to)] : [line];
  });
  view.dispatch({ effects: setMarks.of(Decoration.set(marks, true)) });
}

export function goTo(view: EditorView, { from }: TextRange): void {
  const anchor = Math.min(from, view.state.doc.length);
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: "center" }),
  });
  view.focus();
}
