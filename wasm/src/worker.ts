// Runs jobs in short slices, in turn, and reads its messages between them. That is all it takes
// to pause and stop, with no shared memory and so no special headers.

import { ClausalError, failureOf } from "./calls/error.js";
import type { Start, ToWorker } from "./calls/protocol.js";
import type { Core, CoreJob, Fallible } from "./core.js";
import { attachmentsOf } from "./worker/bytes.js";
import { limitMemory, load, memoryBytes } from "./worker/modules.js";
import { deferrer, listen, post } from "./worker/platform.js";

const SLICE_MS = 8;
const PROGRESS_INTERVAL_MS = 50;
const MOST_ITEMS_PER_SLICE = 256;

interface Job {
  id: number;
  timeLimitMs: number;
  waitsForPull: boolean;
  /** Absent while the input is being read. */
  core?: CoreJob;
  /** Where it was started. */
  module?: Core;
  team: number | undefined;
  /** The clock stands still while there is a reason to wait. */
  waitingFor: Set<"resume" | "pull">;
  countedMs: number;
  runningSince: number;
  nextProgressMs: number;
}

/** In the order of their turns. */
const jobs = new Map<number, Job>();
/** New jobs start in this module. */
let core: Core;
let isScheduled = false;
const deferTurn = deferrer(takeTurn);

function unwrap<T extends object>(outcome: Fallible<T>): T {
  if ("failure" in outcome) throw new ClausalError(outcome.failure);
  return outcome;
}

function buffersOf(message: object): ArrayBuffer[] {
  return Object.values(message).flatMap((value) =>
    ArrayBuffer.isView(value) ? [value.buffer as ArrayBuffer] : [],
  );
}

function elapsedMs(job: Job): number {
  return job.countedMs + (job.waitingFor.size > 0 ? 0 : performance.now() - job.runningSince);
}

function setWaiting(job: Job, reason: "resume" | "pull", waits: boolean): void {
  job.countedMs = elapsedMs(job);
  job.runningSince = performance.now();
  if (waits) job.waitingFor.add(reason);
  else job.waitingFor.delete(reason);
  schedule();
}

function release(job: Job): void {
  jobs.delete(job.id);
  job.core?.delete();
}

function finish(job: Job): void {
  const result = job.core ? unwrap(job.core.result()) : {};
  if (result.stats)
    result.stats = { ...result.stats, timeMs: elapsedMs(job), memoryBytes: memoryBytes() };
  post({ type: "result", id: job.id, result, memoryBytes: memoryBytes() }, buffersOf(result));
  release(job);
}

function fail(job: Job, error: unknown): void {
  if (error instanceof ClausalError) {
    post({ type: "failure", id: job.id, failure: failureOf(error) });
    release(job);
  } else {
    // After a trap the module's memory cannot be trusted, so the caller replaces this worker.
    post({
      type: "crash",
      failure: { kind: "internal", code: "internal", message: `the solver crashed: ${error}` },
    });
    jobs.clear();
  }
}

async function begin(job: Job, request: Start): Promise<void> {
  const attachments = await attachmentsOf(request);
  if (!jobs.has(job.id)) return;
  const mate = [...jobs.values()].find(
    (other) => job.team && other.team === job.team && other.core,
  );
  job.module = mate?.module ?? core;
  job.core = new job.module.Job();
  if ("needsWholeCore" in unwrap(job.core.start(request.job, request.fields, attachments))) {
    job.core.delete();
    job.core = undefined;
    core = await load("whole");
    return begin(job, request);
  }
  // A new job goes first: most are answers to a keystroke.
  if (job.waitingFor.size === 0) runSlice(job, job.core);
  schedule();
}

function runSlice(job: Job, coreJob: CoreJob): void {
  const { done, items } = unwrap(coreJob.run(SLICE_MS, MOST_ITEMS_PER_SLICE));
  if (items.length > 0) post({ type: "items", id: job.id, items }, items.flatMap(buffersOf));
  const timeMs = elapsedMs(job);
  if (done || timeMs >= job.timeLimitMs) {
    finish(job);
    return;
  }
  if (timeMs >= job.nextProgressMs) {
    post({ type: "progress", id: job.id, progress: { ...unwrap(coreJob.progress()), timeMs } });
    job.nextProgressMs = timeMs + PROGRESS_INTERVAL_MS;
  }
  if (items.length > 0 && job.waitsForPull) setWaiting(job, "pull", true);
}

function takeTurn(): void {
  isScheduled = false;
  const job = [...jobs.values()].find(({ core, waitingFor }) => core && waitingFor.size === 0);
  if (!job?.core) return;
  jobs.delete(job.id);
  jobs.set(job.id, job);
  try {
    runSlice(job, job.core);
  } catch (error) {
    fail(job, error);
  }
  schedule();
}

function schedule(): void {
  if (!isScheduled) deferTurn();
  isScheduled = true;
}

async function receive(message: Exclude<ToWorker, { type: "load" }>): Promise<void> {
  if (message.type === "start") {
    const { id, team, timeLimitMs, waitsForPull } = message;
    const clock = { countedMs: 0, runningSince: performance.now(), nextProgressMs: 0 };
    jobs.set(id, { id, team, timeLimitMs, waitsForPull, waitingFor: new Set(), ...clock });
  }
  const job = jobs.get(message.id);
  if (!job) return;
  try {
    if (message.type === "start") await begin(job, message);
    else if (message.type === "stop") finish(job);
    else setWaiting(job, message.type === "pull" ? "pull" : "resume", message.type === "pause");
  } catch (error) {
    fail(job, error);
  }
}

listen((message) => {
  if (message.type !== "load") return receive(message);
  limitMemory(message.options.memoryLimitBytes);
  load(message.options.lean ? "lean" : "whole").then(
    (module) => {
      core = module;
      post({ type: "ready" });
    },
    (error) => post({ type: "crash", failure: failureOf(error) }),
  );
});
