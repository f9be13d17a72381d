import { loadPipeline } from "../../pipeline/without-node.ts";
import type { Job, WorkerMessage } from "../messages.ts";

const send = (message: WorkerMessage): void => postMessage(message);

// This must come first: `answer.ts` imports the emitter, which needs its packages at once.
await loadPipeline();
const { answer } = await import("./answer.ts");

addEventListener("message", ({ data }: MessageEvent<Job>) => void answer(data).then(send));
send("ready");
