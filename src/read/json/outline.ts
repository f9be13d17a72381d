/** Where the members of a large array or object lie, so that it can be parsed in pieces. */
export interface Outline {
  /** The offset of its opening bracket. */
  readonly start: number;
  readonly end: number;
  readonly isArray: boolean;
  readonly commas: number;
  /** Every member is in exactly one run. */
  readonly runs: readonly Run[];
}

/**
 * Neighbouring members that are parsed together, up to a comma or the closing bracket. `[1,2,3,4]`
 * may have the runs `1,2,` and `3,4]`.
 */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly hasLongInteger: boolean;
  /** Set if the run is a single member that is itself large: the outline of its value. */
  readonly child: Outline | undefined;
}

/** An outline in the making: an array or object that the scan has entered and not yet left. */
export interface Level {
  start: number;
  isArray: boolean;
  commas: number;
  /** The offsets at which its current run, and its current member, began. */
  runStart: number;
  memberStart: number;
  runs: Run[] | undefined;
  child: Outline | undefined;
}

/** Levels are reused, so that a scan allocates nothing for small values. */
export function levelAt(levels: Level[], depth: number): Level {
  return (levels[depth] ??= {
    start: 0,
    isArray: false,
    commas: 0,
    runStart: 0,
    memberStart: 0,
    runs: undefined,
    child: undefined,
  });
}

export function openLevel(level: Level, start: number, isArray: boolean): void {
  level.start = start;
  level.isArray = isArray;
  level.commas = 0;
  level.runStart = level.memberStart = start + 1;
  level.runs = level.child = undefined;
}

/** `longIntegerAt` is the offset of the last integer so far that may be beyond 2^53. */
export function endRun(level: Level, end: number, longIntegerAt: number): void {
  const { runStart: start, child } = level;
  (level.runs ??= []).push({ start, end, hasLongInteger: longIntegerAt >= start, child });
  level.runStart = end;
  level.child = undefined;
}

/** Makes the outline of a large level that ends, and gives it a run of its own in `parent`. */
export function closeLevel(level: Level, parent: Level, end: number, longIntegerAt: number): void {
  endRun(level, end, longIntegerAt);
  if (parent.memberStart > parent.runStart) endRun(parent, parent.memberStart, longIntegerAt);
  const { start, isArray, commas, runs = [] } = level;
  parent.child ??= { start, end, isArray, commas, runs };
}

export function sizeOf({ start, end }: Outline | Run): number {
  return end - start;
}
