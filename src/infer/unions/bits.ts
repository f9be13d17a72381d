// Description lengths: how many bits it takes to say which objects have a trait.

const logFactorials = [0];

function logFactorial(n: number): number {
  for (let k = logFactorials.length; k <= n; k++)
    logFactorials.push((logFactorials[k - 1] ?? 0) + Math.log2(k));
  return logFactorials[n] ?? 0;
}

/** The bits to say how many of `total` things are chosen, and which. */
export function bitsToChoose(chosen: number, total: number): number {
  const which = logFactorial(total) - logFactorial(chosen) - logFactorial(total - chosen);
  return Math.log2(total + 1) + which;
}

/** The bits to sort things into classes of these sizes, by their frequencies. */
export function bitsToSort(sizes: readonly number[]): number {
  const total = sizes.reduce((a, b) => a + b, 0);
  return sizes.reduce(
    (bits, size) => (size === 0 ? bits : bits + size * Math.log2(total / size)),
    0,
  );
}
