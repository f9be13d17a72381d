// Numbers as messages show them.

/** `1200` gives `1,200`. `toLocaleString` would spend 20 ms on loading the locale data. */
export function formatCount(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** The noun in the form that goes with the amount: `line` for 1, and otherwise `lines`. */
export function nounFor(amount: number, noun: string, plural = `${noun}s`): string {
  return amount === 1 ? noun : plural;
}

/** `counted(1200, "sample")` gives `1,200 samples`. */
export function counted(amount: number, noun: string): string {
  return `${formatCount(amount)} ${nounFor(amount, noun)}`;
}
