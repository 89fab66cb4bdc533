import { type Connect, type JobOptions, run, stream } from "../calls/call.js";
import { ClausalError } from "../calls/error.js";
import { concatenate, type Input } from "../calls/input.js";
import { MAX_PROOF_BYTES } from "../calls/limits.js";
import type { RunOptions } from "../calls/options.js";
import type { Stats } from "../generated/common.js";
import type { Jobs } from "../generated/jobs.js";
import type {
  CheckResult,
  CountResult,
  Improvement,
  ModelsResult,
  SolveResult,
} from "../generated/solving.js";
import type { HelperOptions } from "../generated/team.js";
import { solveAsTeam } from "../team/team.js";
import type { TraceOptions } from "./steps.js";
import { UNREAD, unknown } from "./unknown.js";

export interface SolveOptions extends JobOptions<"solve">, HelperOptions, TraceOptions {
  /** With an objective or soft clauses: called with each model that is better than the last. */
  onImprove?: (improvement: Improvement) => void;
}

export type ModelsOptions = JobOptions<"models">;

export type CountProgress = Stats & { found: number };
export type CountOptions = Jobs["count"]["options"] & RunOptions<CountProgress>;

/** Solving, checking, listing and counting. */
export function solvingMethods(connect: Connect, memoryLimitBytes?: number) {
  return {
    async solve(input: Input, options: SolveOptions = {}): Promise<SolveResult> {
      const pieces: Uint8Array[] = [];
      let proofBytes = 0;
      let best: Improvement | undefined;
      const call = {
        given: { input, trace: options.onStep !== undefined },
        options,
        stopped: unknown,
        onItems(items: Jobs["solve"]["item"][]) {
          for (const item of items) {
            if ("proof" in item) {
              pieces.push(item.proof);
              proofBytes += item.proof.length;
            } else if ("objective" in item) {
              best = item;
              options.onImprove?.(item);
            } else {
              options.onStep?.(item);
            }
          }
          if (proofBytes <= MAX_PROOF_BYTES) return;
          throw new ClausalError({
            kind: "memory",
            code: "past-limit",
            message: `the proof grew past the limit of ${MAX_PROOF_BYTES / 1e6} MB`,
          });
        },
      };
      const result = await ((options.threads ?? 1) === 1
        ? run(connect, "solve", call)
        : solveAsTeam(connect, call, memoryLimitBytes));
      // A worker that was ended in a long step has still found this.
      if (best && result.status === "unknown")
        return { ...result, ...best, status: "sat", optimal: false };
      return options.proof && result.status === "unsat"
        ? { ...result, proof: concatenate(pieces) }
        : result;
    },

    /** Checks a DRAT or LRAT proof, text or binary, or a solver's output with a model. */
    check(input: Input, proof: Input, options?: JobOptions<"check">): Promise<CheckResult> {
      return run(connect, "check", {
        given: { input, proof },
        options,
        stopped: () => ({ ...UNREAD, status: "unknown", lemmas: 0, lemmasChecked: 0 }),
      });
    },

    /** Every model, once. The search waits while nobody reads. */
    models(input: Input, options?: ModelsOptions): AsyncGenerator<Int32Array, ModelsResult, void> {
      return stream(connect, "models", {
        given: { input },
        options,
        stopped: (stats) => ({ ...unknown(stats), complete: false }),
        valueIn: (item) => ("model" in item ? item.model : undefined),
      });
    },

    count(input: Input, options?: CountOptions): Promise<CountResult> {
      return run(connect, "count", {
        given: { input },
        options,
        // The number of models found would be no bound on a weighted count.
        stopped: (stats) => ({ ...unknown(stats), count: "0", exact: false }),
      });
    },
  };
}
