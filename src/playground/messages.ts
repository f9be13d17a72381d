// What the page and its worker say to each other.
import type { Preset, SampleText } from "./preset.ts";
import type { UserOptions } from "../options/options.ts";

export type Settings = Preset["options"] &
  Pick<UserOptions, "tolerant" | "dates" | "camelCase" | "readonly" | "lang" | "typesOnly">;

/** All that decides the code. */
export interface Request {
  readonly samples: readonly SampleText[];
  readonly settings: Settings;
  /** As `--hint` takes them. */
  readonly hints: readonly string[];
  /** The extension of the output's file. */
  readonly extension: string;
}

export interface Job {
  /** Jobs of one revision have the same request, so a new payload alone regenerates nothing. */
  readonly revision: number;
  readonly request: Request;
  readonly payload: string;
  /** The root type to try the payload on. If no root has this name, the first root is used. */
  readonly root: string;
}

export type Answer =
  { readonly fault: Fault } | { readonly output: Output; readonly trial: Trial | undefined };

export type WorkerMessage = "ready" | Answer;

export interface Output {
  readonly fileName: string;
  readonly code: string;
  readonly command: string;
  readonly config: string;
  readonly roots: readonly string[];
  readonly types: number;
  readonly samples: number;
  readonly warnings: readonly string[];
  readonly forecasts: readonly RootForecast[];
  readonly doubts: readonly Advice[];
}

export interface RootForecast {
  readonly headline: string;
  readonly accepted: number | undefined;
  readonly risks: readonly Advice[];
}

export interface Advice {
  readonly path: string;
  readonly reason: string;
  readonly hint: string | undefined;
}

/** What the decoder made of the payload. */
export interface Trial {
  readonly root: string;
  /** The first few of the `total` faults. */
  readonly faults: readonly Fault[];
  readonly total: number;
}

export interface Fault {
  readonly message: string;
  /** The name of the sample that it is in. */
  readonly source?: string | undefined;
  readonly place?: TextRange | undefined;
}

/** Offsets in the text, whose line breaks count one each, as in the editor. */
export interface TextRange {
  readonly from: number;
  readonly to: number;
}
