/** `count(1200, "sample")` gives `1,200 samples`. Loading the locale data would cost 20 ms. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${amount === 1 ? noun : plural}`;
}
