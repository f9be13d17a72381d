let isSet = false;

/**
 * V8 lets the heap grow to four times the live data, which on a long read nearly doubles the peak
 * memory and saves no time. The setting holds for the whole process, so the library leaves it alone.
 */
export function keepHeapSmall(): void {
  if (isSet) return;
  isSet = true;
  process.getBuiltinModule("node:v8").setFlagsFromString("--heap-growing-percent=50");
}
