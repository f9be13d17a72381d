// The pane under the code: the forecast, the doubts, and the command and the config.
import { button, byId, copyOnClick, element, shortened } from "./dom.ts";
import type { Advice, Output, RootForecast } from "./messages.ts";
import { showTabs } from "./tabs.ts";

const VIEWS = ["Forecast and doubts", "Command", "Config"] as const;
const MAX_LISTED = 20;
const SAME_RESULT = "With the samples saved under their names, this writes the code above.";

/** Gives the function that shows an output. */
export function createReportPane(onHint: (hint: string) => void): (output: Output) => void {
  const panel = byId("report", "div");
  const copy = byId("copy-recipe", "button");
  let view: (typeof VIEWS)[number] = VIEWS[0];
  let output: Output | undefined;
  const recipe = (): string => (view === "Command" ? output?.command : output?.config) ?? "";

  function render(): void {
    if (output === undefined) return;
    copy.hidden = view === "Forecast and doubts";
    if (copy.hidden) panel.replaceChildren(...findings(output));
    else panel.replaceChildren(element("p", "muted", SAME_RESULT), element("pre", "", recipe()));
  }

  function findings({ warnings, doubts, forecasts }: Output): Node[] {
    const hasDoubts = doubts.length > 0;
    return [
      ...firstOf(warnings, "p", (warning) => element("p", "warning", shortened(warning))),
      ...(hasDoubts
        ? [element("div", "", element("h3", "", "In doubt"), adviceList(doubts, "Overrule"))]
        : []),
      ...firstOf(forecasts, "p", forecastOf),
      ...(hasDoubts ? [] : [element("p", "muted", "No decision is in doubt.")]),
    ];
  }

  function forecastOf({ headline, accepted, risks }: RootForecast): Node {
    const heading = element("h3", "", shortened(`Forecast: ${headline}`));
    if (accepted !== undefined) {
      const meter = Object.assign(element("meter", ""), { value: accepted, low: 0.9, optimum: 1 });
      meter.ariaHidden = "true";
      heading.append(meter);
    }
    return element("div", "", heading, adviceList(risks, "Allow"));
  }

  function adviceList(all: readonly Advice[], verb: string): Node {
    const items = firstOf(all, "li", ({ path, reason, hint }) => {
      const place = element("code", "", shortened(path));
      const item = element("li", "", element("span", "", place, " ", shortened(reason)));
      if (hint === undefined) return item;
      const apply = button("", verb, () => onHint(hint));
      apply.title = shortened(hint);
      apply.ariaLabel = `${verb} with the hint ${shortened(hint)}`;
      item.append(apply);
      return item;
    });
    return element("ul", "advice", ...items);
  }

  showTabs(byId("report-tabs", "div"), VIEWS, 0, (index) => {
    view = VIEWS[index] ?? view;
    render();
  });
  copyOnClick(copy, recipe);
  return (next) => {
    output = next;
    render();
  };
}

function firstOf<Item>(
  items: readonly Item[],
  tag: "p" | "li",
  show: (item: Item) => Node,
): Node[] {
  const rest = items.length - MAX_LISTED;
  const more = rest > 0 ? [element(tag, "muted", `and ${rest} more`)] : [];
  return [...items.slice(0, MAX_LISTED).map(show), ...more];
}
