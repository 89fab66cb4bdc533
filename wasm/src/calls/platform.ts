// The caller's side of what differs between Node and browsers.

import type { FromWorker, ToWorker } from "./protocol.js";

// Fetched at run time, because bundlers would try to resolve an import of a Node module.
const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");

export interface WorkerHandle {
  post(message: ToWorker): void;
  /** Whether the worker keeps Node from exiting. */
  keepAlive(keep: boolean): void;
  terminate(): void;
}

/** What the helpers of a search may take. Only some browsers tell, and the rest get a guess. */
export function spareMemoryBytes(): number {
  if (threads) {
    const installed = process.getBuiltinModule("node:os").totalmem();
    return Math.min(installed, process.constrainedMemory() || installed) / 2;
  }
  const isHandheld = navigator.maxTouchPoints > 0;
  const { deviceMemory: gigabytes = isHandheld ? 2 : 8 } = navigator as { deviceMemory?: number };
  return (gigabytes * 1e9) / 4;
}

export function spawnWorker(
  onMessage: (message: FromWorker) => void,
  onError: (reason: string) => void,
): WorkerHandle {
  if (threads) {
    // The name is in a variable to keep bundlers from taking this for an asset. Flags such as
    // --input-type are meant for the main script alone.
    const script = "../worker.js";
    const worker = new threads.Worker(new URL(script, import.meta.url), { execArgv: [] });
    worker
      .on("message", onMessage)
      .on("error", (error) => onError(String(error)))
      .on("exit", () => onError("it has ended"));
    return {
      post: (message) => worker.postMessage(message),
      keepAlive: (keep) => (keep ? worker.ref() : worker.unref()),
      terminate: () => void worker.removeAllListeners("message").terminate(),
    };
  }
  const worker = new Worker(new URL("../worker.js", import.meta.url), { type: "module" });
  worker.onmessage = (event) => onMessage(event.data);
  worker.onerror = (event) => onError(event.message ?? "its script could not be loaded");
  return {
    post: (message) => worker.postMessage(message),
    keepAlive: () => {},
    terminate: () => {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    },
  };
}
