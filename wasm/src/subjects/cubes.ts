import { type Connect, type JobOptions, run } from "../calls/call.js";
import type { Input } from "../calls/input.js";
import type { CubesResult } from "../generated/cubes.js";
import { UNREAD } from "./unknown.js";

export function cubeMethods(connect: Connect) {
  return {
    /** Splits a formula by look-ahead into cubes that cover everything and can be solved apart. */
    cubes(input: Input, options: JobOptions<"cubes">): Promise<CubesResult> {
      return run(connect, "cubes", {
        given: { input },
        options,
        // With no cube at all, a caller would find every cube refuted.
        stopped: () => ({ ...UNREAD, cubes: [[]], refuted: 0, complete: false }),
      });
    },
  };
}
