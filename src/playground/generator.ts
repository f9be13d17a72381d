// Runs the generator in a web worker. If a slow job is no longer wanted, its worker is ended and a
// spare one takes over.
import type { Answer, Job, WorkerMessage } from "./messages.ts";

/** A job that has run for less than this is left to finish: a new worker takes as long to start. */
const SLOW_JOB_MS = 600;
/** Longer, since a worker's first job also loads an emitter, which a slow machine must finish. */
const SLOW_FIRST_JOB_MS = 2000;

interface WorkerState {
  readonly worker: Worker;
  isReady: boolean;
  isFresh: boolean;
}

export interface Generator {
  /** Takes the place of any earlier job. */
  run(job: Job): void;
  /** No earlier job will be answered. */
  cancel(): void;
}

export function createGenerator(onAnswer: (answer: Answer) => void): Generator {
  // A worker from a blob inherits the page's content security policy, even without an HTTP header.
  const entry = `import ${JSON.stringify(new URL("worker.js", document.baseURI))};`;
  const url = URL.createObjectURL(new Blob([entry], { type: "text/javascript" }));
  let active: WorkerState | undefined = start();
  /** A second worker, started while a job is slow, so that it can take over at once. */
  let spare: WorkerState | undefined;
  let waiting: Job | undefined;
  let running: { isWanted: boolean; isSlow: boolean; readonly timer: number } | undefined;

  function start(): WorkerState {
    const state = { worker: new Worker(url, { type: "module" }), isReady: false, isFresh: true };
    state.worker.addEventListener("message", ({ data }: MessageEvent<WorkerMessage>) => {
      if (data === "ready") state.isReady = true;
      else if (state === active && finish()) onAnswer(data);
      advance();
    });
    state.worker.addEventListener("error", () => {
      state.worker.terminate();
      if (state === spare) spare = undefined;
      if (state !== active) return;
      finish();
      [active, waiting] = [undefined, undefined];
      onAnswer({ fault: { message: "The generator could not run. The next edit tries again." } });
    });
    return state;
  }

  /** Gives whether the running job's answer was still wanted. */
  function finish(): boolean {
    const isWanted = running?.isWanted === true;
    clearTimeout(running?.timer);
    running = undefined;
    return isWanted;
  }

  function onSlow(): void {
    if (running !== undefined) running.isSlow = true;
    spare ??= start();
    advance();
  }

  function advance(): void {
    if (running?.isSlow === true && !running.isWanted) {
      finish();
      active?.worker.terminate();
      [active, spare] = [spare, undefined];
    }
    if (waiting === undefined || running !== undefined) return;
    active ??= start();
    if (!active.isReady) return;
    active.worker.postMessage(waiting);
    waiting = undefined;
    const timer = window.setTimeout(onSlow, active.isFresh ? SLOW_FIRST_JOB_MS : SLOW_JOB_MS);
    running = { isWanted: true, isSlow: false, timer };
    active.isFresh = false;
  }

  function replaceJob(job?: Job): void {
    if (running !== undefined) running.isWanted = false;
    waiting = job;
    advance();
  }

  return { run: replaceJob, cancel: () => replaceJob() };
}
