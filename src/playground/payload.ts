// The pane that tries a payload on the generated decoder.
import { button, byId, element, shortened } from "./dom.ts";
import { counted } from "../numbers.ts";
import { editing, goTo, markFaults, mountEditor, stateOf } from "./editor.ts";
import type { Fault, Job, Trial } from "./messages.ts";

export interface PayloadPane {
  read(): Pick<Job, "payload" | "root">;
  replace(text: string): void;
  offer(roots: readonly string[]): void;
  /** Shows what the decoder made of the payload. `undefined` clears the last verdict. */
  show(trial: Trial | undefined): void;
}

export function createPayloadPane(onChange: () => void): PayloadPane {
  const view = mountEditor(byId("payload-editor", "div"));
  const root = byId("root", "select");
  const verdict = byId("verdict", "div");
  const extension = editing("Paste a new payload, to see whether the decoder takes it.", onChange);
  root.addEventListener("change", onChange);

  function faultLine({ message, place }: Fault): Node {
    const text = shortened(message);
    return element("li", "", place ? button("link", text, () => goTo(view, place)) : text);
  }

  return {
    read: () => ({ payload: view.state.doc.toString(), root: root.value }),
    replace: (text) => view.setState(stateOf(text, "Payload", extension)),
    offer(roots) {
      const chosen = root.value;
      root.replaceChildren(...roots.map((name) => new Option(name, name, false, name === chosen)));
    },
    show(trial) {
      markFaults(view, trial?.faults ?? []);
      if (trial === undefined) return verdict.replaceChildren();
      const { root: name, faults, total } = trial;
      verdict.className = total === 0 ? "status good" : "status bad";
      if (total === 0) return verdict.replaceChildren(`It decodes as ${name}.`);
      const rest = total - faults.length;
      const more = rest > 0 ? [element("li", "", `and ${counted(rest, "more fault")}`)] : [];
      verdict.replaceChildren(element("ul", "", ...faults.map(faultLine), ...more));
    },
  };
}
