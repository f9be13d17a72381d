// The playground page's entry point. It joins the panes to the generator, which runs in a worker.
import { messageOf } from "../errors.ts";
import type { Preset } from "./preset.ts";
import { createCodePane } from "./code.ts";
import { button, byId, shortened } from "./dom.ts";
import { counted } from "../numbers.ts";
import { EXAMPLES } from "./examples.ts";
import { readFile } from "./files.ts";
import { createGenerator } from "./generator.ts";
import type { Answer, Fault } from "./messages.ts";
import { createPayloadPane } from "./payload.ts";
import { createReportPane } from "./report.ts";
import { createSamplesPane } from "./samples.ts";
import { createSettingsBar } from "./settings.ts";

/** How long typing must pause before the code is generated again. */
const DELAY_MS = 120;
const NOTHING: Preset = { samples: [], options: {} };

const page = byId("page", "main");
const status = byId("status", "div");
const examples = byId("example", "select");
const generator = createGenerator(showAnswer);
const settings = createSettingsBar(regenerate);
const code = createCodePane(regenerate);
const payload = createPayloadPane(schedule);
const showReport = createReportPane((hint) => settings.addHint(hint));
const samples = createSamplesPane((isNew) => {
  // Pasting over an example starts afresh: its other samples, its name and its payload are cleared.
  if (isNew === true && examples.value !== "") {
    samples.keepCurrent();
    settings.reset({});
    payload.replace("");
  }
  examples.value = "";
  regenerate();
});

let revision = 0;
let shownRevision = 0;
let timer: number | undefined;

function regenerate(): void {
  revision++;
  schedule();
}

function schedule(): void {
  generator.cancel();
  page.dataset["busy"] = "true";
  clearTimeout(timer);
  timer = window.setTimeout(run, DELAY_MS);
}

function run(): void {
  const given = samples.read();
  if (given.length === 0)
    return showFault({ message: "Paste a sample, drop files, or pick an example." }, "");
  const { settings: chosen, hints } = settings.read();
  const { settings: ofTarget, extension } = code.target();
  const request = { samples: given, settings: { ...chosen, ...ofTarget }, hints, extension };
  generator.run({ revision, request, ...payload.read() });
}

function showAnswer(answer: Answer): void {
  if ("fault" in answer) return showFault(answer.fault, "bad");
  const { output, trial } = answer;
  if (shownRevision !== revision) {
    shownRevision = revision;
    code.show(output);
    showReport(output);
    payload.offer(output.roots);
  }
  samples.mark(undefined);
  payload.show(trial);
  showStatus("", `${counted(output.types, "type")} from ${counted(output.samples, "sample")}`);
  Object.assign(page.dataset, { busy: false, stale: false });
}

/** Shows a fault, and leaves the last good output on the page. */
function showFault(fault: Fault, tone: "" | "bad"): void {
  const text = shortened(fault.message);
  samples.mark(fault);
  payload.show(undefined);
  showStatus(tone, fault.place ? button("link", text, () => samples.goTo(fault)) : text);
  Object.assign(page.dataset, { busy: false, stale: shownRevision > 0 });
}

function showStatus(tone: "" | "bad", content: Node | string): void {
  status.className = `status ${tone}`;
  status.replaceChildren(content);
}

function open(preset: Preset, payloadText = ""): void {
  samples.replace(preset.samples);
  settings.reset(preset.options);
  payload.replace(payloadText);
  regenerate();
}

function openExample(label: string): void {
  const example = EXAMPLES.find((each) => each.label === label);
  examples.value = example?.label ?? "";
  open(example ?? NOTHING, example?.payload);
}

/** Files replace an example or a blank page, but are added to the user's own samples. */
async function takeFiles(files: readonly File[], asPayload: boolean): Promise<void> {
  try {
    const texts = await Promise.all(files.map(readFile));
    if (asPayload) payload.replace(texts.map(({ text }) => text).join("\n"));
    else if (examples.value === "" && samples.read().length > 0) samples.add(texts);
    else open({ samples: texts, options: {} });
    if (!asPayload) examples.value = "";
    regenerate();
  } catch (error) {
    showStatus("bad", messageOf(error));
  }
}

async function servedPreset(): Promise<Preset> {
  try {
    return (await (await fetch("samples.json")).json()) as Preset;
  } catch {
    // A static host need not have the file.
    return NOTHING;
  }
}

examples.append(...EXAMPLES.map(({ label }) => new Option(label)));
examples.addEventListener("change", () => openExample(examples.value));
byId("clear", "button").addEventListener("click", () => openExample(""));

const picker = byId("picker", "input");
byId("open-files", "button").addEventListener("click", () => picker.click());
picker.addEventListener("change", () => {
  const files = [...(picker.files ?? [])];
  picker.value = "";
  if (files.length > 0) void takeFiles(files, false);
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  void takeFiles(files, event.composedPath().includes(byId("payload-pane", "section")));
});

const served = await servedPreset();
if (served.samples.length > 0) open(served);
else openExample(EXAMPLES[0].label);
