// The messages between the caller's thread and the worker.

import type { Failure } from "../generated/common.js";
import type { Input } from "./input.js";
import type { CreateOptions } from "./options.js";

export interface JobRequest {
  job: string;
  /** A JSON object. */
  fields: string;
  attachments: Record<string, Input | Int32Array>;
  /** The jobs of one team must run in the same module, to find each other. */
  team?: number;
}

export interface Start extends JobRequest {
  type: "start";
  id: number;
  timeLimitMs: number;
  /** After each batch of items, wait for "pull". */
  waitsForPull: boolean;
}

export type ToWorker =
  | { type: "load"; options: CreateOptions }
  | Start
  | { type: "pause" | "resume" | "pull" | "stop"; id: number };

export type FromWorker =
  | { type: "ready" }
  | { type: "crash"; failure: Failure }
  | { type: "progress"; id: number; progress: object }
  | { type: "items"; id: number; items: object[] }
  | { type: "result"; id: number; result: object; memoryBytes: number }
  | { type: "failure"; id: number; failure: Failure };
