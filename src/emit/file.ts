export interface GeneratedFile {
  /** Relative to the output's folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}
