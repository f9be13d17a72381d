import { loadPipeline } from "../../pipeline/without-node.ts";
import type { Job, WorkerMessage } from "../messages.ts";

const send = (message: WorkerMessage): void => postMessage(message);

// The emitter needs its packages as soon as it is imported.
await loadPipeline();
const { answer } = await import("./answer.ts");

addEventListener("message", ({ data }: MessageEvent<Job>) => void answer(data).then(send));
send("ready");
