import type { Progress } from "../api.ts";
import { counted } from "../numbers.ts";

/** A run shorter than this shows no progress: it would only flicker. */
const QUIET_MS = 500;
const CLEAR_LINE = "\r\u001B[K";

export interface ProgressLine {
  readonly update: (progress: Progress) => void;
  /** Erases the line, before anything else is printed. */
  readonly clear: () => void;
}

interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** One line that rewrites itself, on a terminal only. */
export function progressLine(screen: Screen, now = (): number => performance.now()): ProgressLine {
  let since: number | undefined;
  let isShown = false;
  return {
    update({ source, fraction, documents, pass }) {
      since ??= now();
      if (screen.isTTY !== true || now() - since < QUIET_MS) return;
      const verb = pass > 1 ? "Rereading" : "Reading";
      const line = `${verb} ${Math.floor(fraction * 100)}%, ${counted(documents, "sample")}: ${source}`;
      // A line that wraps could not be rewritten.
      screen.write(CLEAR_LINE + line.slice(0, (screen.columns || 80) - 1));
      isShown = true;
    },
    clear() {
      if (isShown) screen.write(CLEAR_LINE);
      isShown = false;
      since = undefined;
    },
  };
}
