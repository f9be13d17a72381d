/** Keeps count of what documents show that the model lacks, so that each thing is kept a few times. */

/**
 * - `misfit`: the model does not describe the value.
 * - `news`: it does, but inference might do better with the value, as with a new enum member.
 * - `hunch`: a string that was always one of a few constants has another. It may be a tag.
 */
export type Severity = "misfit" | "news" | "hunch";

/**
 * - `learn`: the documents are those that the model came from, so nothing in them is news.
 * - `glance`: says whether a document has something that is still wanted, and changes nothing.
 * - `take`: counts the document as evidence, and marks where in it the novelties are.
 */
export type Mode = "learn" | "glance" | "take";

/** The members of each list and map that was looked into which hold a wanted novelty. */
export type Marks = Map<object, Set<string | number>>;

interface Evidence {
  count: number;
  weight: number;
}

export interface Watch {
  mode: Mode;
  /** The worst that has been seen since this was last cleared, whether it was wanted or not. */
  worst: Severity | undefined;
  marks: Marks;
  readonly taken: Set<Evidence>;
}

/** Reports what is new at one place in the model. Returns whether that is still wanted. */
export type Report = (what: string, severity: Severity) => boolean;

const RANK: Readonly<Record<Severity, number>> = { hunch: 0, news: 1, misfit: 2 };

/** Enough examples of one novelty for inference to judge it. Of heavy documents, fewer must do. */
const AMPLE = { count: 32, leastCount: 4, weight: 2000 };

export function createWatch(): Watch {
  return { mode: "learn", worst: undefined, marks: new Map(), taken: new Set() };
}

export function reporter(watch: Watch): Report {
  let evidenceOf: Map<string, Evidence | "known"> | undefined;
  return (what, severity) => {
    evidenceOf ??= new Map();
    if (watch.mode === "learn") {
      if (severity !== "misfit") evidenceOf.set(what, "known");
      return false;
    }
    const evidence = evidenceOf.get(what) ?? { count: 0, weight: 0 };
    if (evidence === "known") return false;
    if (watch.worst === undefined || RANK[severity] > RANK[watch.worst]) watch.worst = severity;
    if (isAmple(evidence)) return false;
    if (watch.mode === "take") {
      evidence.count++;
      evidenceOf.set(what, evidence);
      watch.taken.add(evidence);
    }
    return true;
  };
}

function isAmple({ count, weight }: Evidence): boolean {
  return count >= AMPLE.count || (count >= AMPLE.leastCount && weight >= AMPLE.weight);
}

/** Books the weight of a document that was kept on each novelty that it was taken for. */
export function charge(watch: Watch, weight: number): void {
  for (const evidence of watch.taken) evidence.weight += weight;
  watch.taken.clear();
}
