// One job, seen from the caller's thread.

import type { Jobs } from "../generated/jobs.js";
import type { Connection, JobEvent } from "./connection.js";
import { ClausalError } from "./error.js";
import { checkRunOptions, type RunOptions } from "./options.js";
import type { JobRequest } from "./protocol.js";
import { type Given, type JobName, requestFor } from "./request.js";

/** How long a stopped job may take to hand in what it has. Reading a huge file can take longer. */
const STOP_GRACE_MS = 100;

/** Gives the connection to a live worker. */
export type Connect = () => Connection;

/** The options of a method that can run long. */
export type JobOptions<Job extends JobName> = Jobs[Job]["options"] &
  RunOptions<Jobs[Job]["progress"]>;

export interface Call<Job extends JobName> extends Given<Job> {
  /**
   * The result of a job that was stopped before it could say anything. Only a call that has this
   * heeds the run options.
   */
  stopped?: (progress: Jobs[Job]["progress"] | undefined) => Jobs[Job]["result"];
  onItems?: (items: Jobs[Job]["item"][]) => void;
}

interface Running<Result> {
  result: Promise<Result>;
  pull(): void;
  stop(): void;
}

function runOptionsOf<Job extends JobName>({
  options,
  stopped,
}: Call<Job>): RunOptions<Jobs[Job]["progress"]> {
  return (stopped && options) ?? {};
}

function start<Job extends JobName>(
  connection: Connection,
  request: JobRequest,
  call: Call<Job>,
  waitsForPull: boolean,
): Running<Jobs[Job]["result"]> {
  type Result = Jobs[Job]["result"];
  type Progress = Jobs[Job]["progress"];
  const { stopped, onItems } = call;
  checkRunOptions(runOptionsOf(call));
  const { signal, pause, onProgress, timeLimitMs = Number.POSITIVE_INFINITY } = runOptionsOf(call);

  let resolve: (result: Result) => void;
  let reject: (error: unknown) => void;
  const result = new Promise<Result>((...settle) => {
    [resolve, reject] = settle;
  });
  let progress: (Progress & { timeMs: number }) | undefined;
  let grace: ReturnType<typeof setTimeout> | undefined;
  let isSettled = false;
  const listening = new AbortController();
  const settle = (outcome: () => void): void => {
    isSettled = true;
    clearTimeout(grace);
    listening.abort();
    outcome();
  };

  const handle = (event: JobEvent): void => {
    if (event.type === "progress") {
      progress = event.progress as Progress & { timeMs: number };
      if (grace === undefined) onProgress?.(progress);
    } else if (event.type === "items") {
      connection.setDormant(id, waitsForPull);
      onItems?.(event.items as Jobs[Job]["item"][]);
    } else if (event.type === "result") {
      settle(() => resolve({ ...stopped?.(progress), ...event.result } as Result));
    } else {
      settle(() => reject(new ClausalError(event.failure)));
    }
  };
  const id = connection.open((event) => {
    try {
      if (!isSettled) handle(event);
    } catch (error) {
      // A callback has thrown. Its error is the call's.
      connection.post({ type: "stop", id });
      settle(() => reject(error));
    }
  });

  const stop = (): void => {
    if (isSettled || grace !== undefined) return;
    connection.post({ type: "stop", id });
    grace = setTimeout(() => {
      connection.abandon(id);
      settle(() => resolve(stopped?.(progress) as Result));
    }, STOP_GRACE_MS);
  };
  const followPause = (): void => connection.post({ type: pause?.paused ? "pause" : "resume", id });

  connection.post({ type: "start", id, timeLimitMs, waitsForPull, ...request });
  signal?.addEventListener("abort", stop, { signal: listening.signal });
  pause?.addEventListener("change", followPause, { signal: listening.signal });
  if (pause?.paused) followPause();
  const pull = (): void => {
    connection.setDormant(id, false);
    connection.post({ type: "pull", id });
  };
  return { result, pull, stop };
}

export async function run<Job extends JobName>(
  connect: Connect,
  job: Job,
  call: Call<Job>,
): Promise<Jobs[Job]["result"]> {
  if (call.stopped && runOptionsOf(call).signal?.aborted) return call.stopped(undefined);
  return start(connect(), requestFor(job, call), call, false).result;
}

interface Listing<Job extends JobName, Value> extends Given<Job> {
  stopped: NonNullable<Call<Job>["stopped"]>;
  /** What the reader gets of an item, if anything. */
  valueIn: (item: Jobs[Job]["item"]) => Value | undefined;
}

/** Yields the job's items. The worker stays at most one slice ahead of the reader. */
export function stream<Job extends JobName, Value>(
  connect: Connect,
  job: Job,
  listing: Listing<Job, Value>,
): AsyncGenerator<Value, Jobs[Job]["result"], void> {
  // The job starts at the first read, by when the user may have changed the options.
  return pullFrom(connect, requestFor(job, listing), listing);
}

async function* pullFrom<Job extends JobName, Value>(
  connect: Connect,
  request: JobRequest,
  listing: Listing<Job, Value>,
): AsyncGenerator<Value, Jobs[Job]["result"], void> {
  const { signal } = runOptionsOf(listing);
  if (signal?.aborted) return listing.stopped(undefined);
  const waiting: Value[] = [];
  let wake = (): void => {};
  let isOver = false;
  const onItems = (items: Jobs[Job]["item"][]): void => {
    waiting.push(...items.map(listing.valueIn).filter((value) => value !== undefined));
    wake();
  };
  const running = start(connect(), request, { ...listing, onItems }, true);
  const over = (): void => {
    isOver = true;
    wake();
  };
  running.result.then(over, over);
  try {
    while (waiting.length > 0 || !isOver) {
      if (waiting.length === 0) {
        await new Promise<void>((resolve) => {
          wake = resolve;
          running.pull();
        });
      } else if (signal?.aborted) {
        return listing.stopped(undefined);
      } else {
        yield waiting.shift() as Value;
      }
    }
    return await running.result;
  } finally {
    running.stop();
  }
}
