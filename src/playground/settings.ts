// The options above the panes, and the hints that have been applied.
import type { Preset } from "./preset.ts";
import { button, byId, element, shortened } from "./dom.ts";
import type { Request } from "./messages.ts";

export interface SettingsBar {
  read(): Pick<Request, "settings" | "hints">;
  /** Starts over for new samples, which the old name, selection and hints would not fit. */
  reset(options: Preset["options"]): void;
  addHint(hint: string): void;
}

export function createSettingsBar(onChange: () => void): SettingsBar {
  const [name, select] = [byId("type-name", "input"), byId("select", "input")];
  const list = byId("hints", "ul");
  const hints = new Set<string>();
  let opened: Preset["options"] = {};
  const isOn = (id: string): boolean => byId(id, "input").checked;
  byId("settings", "div").addEventListener("input", onChange);

  return {
    read: () => ({
      hints: [...hints],
      settings: {
        ...opened,
        name: name.value.trim() || undefined,
        select: select.value.trim() || undefined,
        tolerant: isOn("tolerant"),
        dates: isOn("dates") ? "date" : undefined,
        camelCase: isOn("camel-case"),
        readonly: isOn("readonly"),
      },
    }),
    reset(options) {
      opened = options;
      name.value = options.name ?? "";
      select.value = options.select ?? "";
      hints.clear();
      list.replaceChildren();
    },
    addHint(hint) {
      if (hints.has(hint)) return;
      const remove = button("", "×", () => {
        hints.delete(hint);
        chip.remove();
        byId("report", "div").focus();
        onChange();
      });
      remove.ariaLabel = `Remove the hint ${shortened(hint)}`;
      const chip = element("li", "", element("code", "", shortened(hint)), remove);
      hints.add(hint);
      list.append(chip);
      // The report's button that added the hint is about to be removed, so the focus moves here.
      remove.focus();
      onChange();
    },
  };
}
