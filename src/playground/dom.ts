/** An element of index.html. */
export function byId<Tag extends keyof HTMLElementTagNameMap>(
  id: string,
  tag: Tag,
): HTMLElementTagNameMap[Tag] {
  const found = document.querySelector<HTMLElementTagNameMap[Tag]>(`${tag}#${id}`);
  if (found === null) throw new Error(`The page has no ${tag}#${id}.`);
  return found;
}

/** A string among the children becomes text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className !== "") made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, text: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", className, text);
  made.addEventListener("click", onClick);
  return made;
}

const FEEDBACK_MS = 1500;

/** Makes a button copy a text, and say how that went. */
export function copyOnClick(control: HTMLButtonElement, text: () => string): void {
  const label = control.textContent;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      control.textContent = "Copied";
    } catch {
      // A page that comes over plain HTTP from another machine has no clipboard.
      control.textContent = "Cannot copy";
    }
    setTimeout(() => (control.textContent = label), FEEDBACK_MS);
  }
  control.addEventListener("click", () => void copy());
}

const MAX_SHOWN_LENGTH = 400;

/** Cuts a text for display. A key can be megabytes long, and so can a message that quotes it. */
export function shortened(text: string): string {
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}
