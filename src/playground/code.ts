// The pane of the generated code.
import { EditorState } from "@codemirror/state";
import { byId, copyOnClick, element } from "./dom.ts";
import { mountEditor, stateOf } from "./editor.ts";
import type { Output } from "./messages.ts";
import { showTabs } from "./tabs.ts";
import { type LanguageTab, LANGUAGE_TABS } from "./languages.ts";

export interface CodePane {
  target(): LanguageTab;
  /** `output` must have been generated for `target()`, the language tab that is chosen. */
  show(output: Output): void;
}

export function createCodePane(onChange: () => void): CodePane {
  const view = mountEditor(byId("code-editor", "div"));
  const [copy, download] = [byId("copy-code", "button"), byId("download", "button")];
  let [chosen] = LANGUAGE_TABS;
  let shown: { readonly output: Output; readonly target: LanguageTab } | undefined;
  view.setState(stateOf("", "Generated code", EditorState.readOnly.of(true)));

  showTabs(
    byId("target-tabs", "div"),
    LANGUAGE_TABS.map(({ label }) => label),
    0,
    (index) => {
      chosen = LANGUAGE_TABS[index] ?? chosen;
      onChange();
    },
  );
  copyOnClick(copy, () => shown?.output.code ?? "");
  download.addEventListener("click", () => {
    if (shown === undefined) return;
    const link = element("a", "");
    link.href = URL.createObjectURL(new Blob([shown.output.code]));
    link.download = shown.output.fileName;
    link.click();
    URL.revokeObjectURL(link.href);
  });

  return {
    target: () => chosen,
    show(output) {
      if (shown?.target === chosen)
        view.dispatch({ changes: difference(shown.output.code, output.code) });
      else
        view.setState(
          stateOf(output.code, "Generated code", EditorState.readOnly.of(true), chosen.syntax),
        );
      shown = { output, target: chosen };
      copy.disabled = download.disabled = false;
    },
  };
}

/** Replacing only what differs keeps the scroll position. */
function difference(old: string, next: string): { from: number; to: number; insert: string } {
  const most = Math.min(old.length, next.length);
  let head = 0;
  while (head < most && old[head] === next[head]) head++;
  let tail = 0;
  while (head + tail < most && old[old.length - 1 - tail] === next[next.length - 1 - tail]) tail++;
  return { from: head, to: old.length - tail, insert: next.slice(head, next.length - tail) };
}
