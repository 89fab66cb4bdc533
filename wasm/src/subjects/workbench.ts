import { type Connect, type JobOptions, run } from "../calls/call.js";
import type { Input } from "../calls/input.js";
import type { Jobs } from "../generated/jobs.js";
import type {
  BackboneResult,
  CoreResult,
  RepairResult,
  RepairStep,
  Selection,
} from "../generated/workbench.js";
import { unknown } from "./unknown.js";

export interface RepairOptions extends JobOptions<"repair"> {
  /** Called with each repair that is smaller than the last. */
  onImprove?: (step: RepairStep) => void;
}

/** The questions that come after a verdict. */
export function workbenchMethods(connect: Connect) {
  return {
    /** A minimal set of clauses that has no model. */
    core(input: Input, options?: JobOptions<"core">): Promise<CoreResult> {
      return run(connect, "core", {
        given: { input },
        options,
        stopped: (stats) => ({ ...unknown(stats), minimal: false }),
      });
    },

    /** The fewest clauses whose removal leaves a model. */
    repair(input: Input, options?: RepairOptions): Promise<RepairResult> {
      return run(connect, "repair", {
        given: { input },
        options,
        stopped: (stats) => ({ ...unknown(stats), optimal: false }),
        onItems(steps) {
          for (const step of steps) options?.onImprove?.(step);
        },
      });
    },

    /** The literals that are true in every model. */
    backbone(input: Input, options?: JobOptions<"backbone">): Promise<BackboneResult> {
      return run(connect, "backbone", {
        given: { input },
        options,
        stopped: (stats) => ({ ...unknown(stats), complete: false }),
      });
    },

    /** Some of the clauses, as a formula of their own. */
    select(input: Input, options?: Jobs["select"]["options"]): Promise<Selection> {
      return run(connect, "select", { given: { input }, options });
    },
  };
}
