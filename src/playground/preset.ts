/** What the playground starts with: an example, or the `samples.json` that the command serves. */
export interface Preset {
  readonly samples: readonly SampleText[];
  readonly options: {
    readonly name?: string | undefined;
    readonly select?: string | undefined;
    readonly skipInvalid?: boolean | undefined;
    readonly encoding?: string | undefined;
  };
}

export interface SampleText {
  /** The path of its file. */
  readonly name: string;
  readonly text: string;
  /** For a file that the command found in a folder: that folder, and the name for its type. */
  readonly folder?: { readonly path: string; readonly stem: string } | undefined;
}

/** The page holds its samples several times over: in the editor, in the worker, and parsed. */
export const MAX_SAMPLE_MEGABYTES = 64;
export const MAX_SAMPLE_BYTES = MAX_SAMPLE_MEGABYTES * 2 ** 20;
