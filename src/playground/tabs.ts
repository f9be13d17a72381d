import { button } from "./dom.ts";

/** Fills a tab list. It is one stop for the Tab key, and the arrow keys move within it. */
export function showTabs(
  list: HTMLElement,
  labels: readonly string[],
  selected: number,
  onSelect: (index: number) => void,
): void {
  const panelId = list.dataset["panel"] ?? "";
  const tabs = labels.map((label, index) => {
    const tab = button("", label, () => choose(index));
    tab.id = `${list.id}-${index}`;
    tab.role = "tab";
    tab.setAttribute("aria-controls", panelId);
    tab.addEventListener("keydown", (event) => {
      const moves: Record<string, number> = {
        ArrowLeft: index - 1,
        ArrowRight: index + 1,
        Home: 0,
        End: -1,
      };
      const next = moves[event.key];
      if (next === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      choose((next + labels.length) % labels.length);
    });
    return tab;
  });

  function mark(chosen: number): void {
    tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === chosen);
      tab.tabIndex = index === chosen ? 0 : -1;
    });
    document.getElementById(panelId)?.setAttribute("aria-labelledby", `${list.id}-${chosen}`);
  }

  function choose(index: number): void {
    mark(index);
    tabs[index]?.focus();
    onSelect(index);
  }

  list.replaceChildren(...tabs);
  mark(selected);
  // `offsetLeft` is measured from the list, which is the tabs' offset parent.
  list.scrollLeft = selected === 0 ? 0 : (tabs[selected]?.offsetLeft ?? 0);
}
