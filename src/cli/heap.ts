/** A run shorter than this never needs much memory, and a small heap would slow it by a fifth. */
const LONG_READ_MS = 1_000;

let isSet = false;

/**
 * V8 lets the heap grow to four times the live data, which on a long read nearly doubles the peak
 * memory and saves no time. The setting holds for the whole process, so only the command sets it.
 */
export function keepHeapSmall(): void {
  if (isSet || performance.now() < LONG_READ_MS) return;
  isSet = true;
  process.getBuiltinModule("node:v8").setFlagsFromString("--heap-growing-percent=50");
}
