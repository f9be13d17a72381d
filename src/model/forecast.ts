/** How the types of one root are likely to fare on valid payloads that were not samples. */
export interface Forecast {
  /** The expected share of such payloads that decode, from 0 to 1. One sample gives no figure. */
  readonly accepted?: number;
  /** What is most likely to reject one, the likeliest first. */
  readonly risks: readonly Risk[];
}

export interface Risk {
  readonly path: string;
  readonly reason: string;
  /** The hint that removes the risk, as `--hint` takes it. */
  readonly hint: string;
}
