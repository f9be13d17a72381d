// The pane of the samples: a tab for each, and one editor.
import type { EditorState } from "@codemirror/state";
import { basename, normalize } from "pathe";
import type { SampleText } from "./preset.ts";
import { byId } from "./dom.ts";
import { editing, goTo, markFaults, mountEditor, stateOf } from "./editor.ts";
import type { Fault } from "./messages.ts";
import { showTabs } from "./tabs.ts";

interface Sample {
  name: string;
  folder?: SampleText["folder"];
  /** Absent after an edit, until it is asked for. */
  text: string | undefined;
  /** Holds its undo history while another sample is shown. */
  state?: EditorState;
}

export interface SamplesPane {
  /** The samples that are not blank. */
  read(): SampleText[];
  replace(samples: readonly SampleText[]): void;
  /** Removes every sample but the one that is shown, and gives that one the default name. */
  keepCurrent(): void;
  add(samples: readonly SampleText[]): void;
  mark(fault: Fault | undefined): void;
  goTo(fault: Fault): void;
}

const BLANK = { name: "sample.json", text: "" };
/** For text that is no JSON. Under a name without an extension, the content tells the format. */
const NAME_WITHOUT_EXTENSION = "sample";

/** `isNew` says that a sample has been written over as a whole. */
export function createSamplesPane(onChange: (isNew?: boolean) => void): SamplesPane {
  const view = mountEditor(byId("sample-editor", "div"));
  const nameField = byId("file-name", "input");
  let current: Sample = { ...BLANK };
  let samples = [current];
  let fault: Fault | undefined;

  const extension = editing("Paste JSON, or drop files here.", (isNew) => {
    current.text = undefined;
    if (
      isNew &&
      samples.length === 1 &&
      [BLANK.name, NAME_WITHOUT_EXTENSION].includes(current.name)
    )
      keepCurrent();
    onChange(isNew);
  });

  function keepCurrent(): void {
    const isJson = /^\s*(?:[{[]|$)/.test(view.state.sliceDoc(0, 100));
    current.name = nameField.value = isJson ? BLANK.name : NAME_WITHOUT_EXTENSION;
    samples = [current];
    listTabs();
  }

  function show(sample: Sample): void {
    current.state = view.state;
    current = sample;
    view.setState(sample.state ?? stateOf(sample.text ?? "", "Sample", extension));
    nameField.value = sample.name;
    mark(fault);
  }

  function showWithTabs(sample: Sample): void {
    show(sample);
    listTabs();
  }

  function listTabs(): void {
    const labels = samples.map(({ name }) => basename(name));
    showTabs(byId("sample-tabs", "div"), labels, samples.indexOf(current), (index) =>
      show(samples[index] ?? current),
    );
  }

  function mark(found: Fault | undefined): void {
    fault = found;
    markFaults(view, fault?.source === current.name ? [fault] : []);
  }

  /** `order.json` gives `order.2.json`, which names the same type. */
  function freeName(wanted: string): string {
    const taken = new Set(samples.map(({ name }) => name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++)
      name = wanted.replace(/(?:\.\d+)?((?:\.[^./]+)?(?:\.gz)?)$/, `.${number}$1`);
    return name;
  }

  /** After a rename or a removal, the command that the page shows must list the folder's files. */
  function leaveFolder({ folder }: Sample): void {
    for (const sample of samples)
      if (sample.folder?.path === folder?.path) sample.folder = undefined;
  }

  function add(more: readonly SampleText[]): void {
    const first = samples.length;
    for (const sample of more) samples.push({ ...sample, name: freeName(sample.name) });
    showWithTabs(samples[first] ?? current);
  }

  function replace(next: readonly SampleText[]): void {
    samples = [];
    fault = undefined;
    add(next.length > 0 ? next : [BLANK]);
  }

  byId("add-sample", "button").addEventListener("click", () => {
    const { name, folder } = current;
    add([{ name: name.replace(/\.gz$/, ""), text: "", folder }]);
    view.focus();
  });
  byId("remove-sample", "button").addEventListener("click", () => {
    leaveFolder(current);
    const index = samples.indexOf(current);
    samples.splice(index, 1);
    const next = samples[index] ?? samples.at(-1);
    if (next === undefined) replace([]);
    else showWithTabs(next);
    onChange();
  });
  nameField.addEventListener("change", () => {
    // The command prints a path in this form, in the header and in messages.
    const name = normalize(nameField.value.trim()).replace(/^\/+|\/+$/g, "");
    if (!/^\.*$/.test(name) && name !== current.name) {
      leaveFolder(current);
      current.name = freeName(name);
      onChange();
    }
    showWithTabs(current);
  });

  return {
    add,
    replace,
    keepCurrent,
    mark,
    read: () =>
      samples.flatMap((sample) => {
        const state = sample === current ? view.state : sample.state;
        const text = (sample.text ??= state?.doc.toString() ?? "");
        return /\S/.test(text) ? { name: sample.name, text, folder: sample.folder } : [];
      }),
    goTo({ source, place }) {
      showWithTabs(samples.find(({ name }) => name === source) ?? current);
      if (place !== undefined) goTo(view, place);
    },
  };
}
