import { type Connect, type JobOptions, run, stream } from "../calls/call.js";
import type { Input } from "../calls/input.js";
import type { Encoding } from "../generated/common.js";
import type { Jobs } from "../generated/jobs.js";
import type {
  GeneratedRegions,
  QueensCount,
  QueensHintResult,
  QueensResult,
  RegionsCount,
  RegionsFile,
} from "../generated/queens.js";

/** The size of a classic board, or the rows of a board with regions, such as `["AAB", …]`. */
export type QueensBoard = number | readonly string[];

const NO_QUEENS: QueensCount = { count: 0, upToSymmetry: 0, exact: false };

function argumentsFor(board: QueensBoard) {
  return Array.isArray(board) ? { regions: board } : { n: board as number };
}

export function queensMethods(connect: Connect) {
  function countQueens(n: number, options?: JobOptions<"count-queens">): Promise<QueensCount>;
  function countQueens(
    board: QueensBoard,
    options?: JobOptions<"count-regions">,
  ): Promise<RegionsCount>;
  function countQueens(
    board: QueensBoard,
    options?: JobOptions<"count-queens">,
  ): Promise<RegionsCount> {
    const given = argumentsFor(board);
    if (given.regions)
      return run(connect, "count-regions", {
        given,
        options: options as JobOptions<"count-regions">,
        stopped: ({ count } = NO_QUEENS) => ({ count, exact: false }),
      });
    return run(connect, "count-queens", {
      given,
      options,
      stopped: ({ count, upToSymmetry } = NO_QUEENS) => ({ count, upToSymmetry, exact: false }),
    });
  }

  return {
    queens(board: QueensBoard, options?: JobOptions<"place-queens">): Promise<QueensResult> {
      return run(connect, "place-queens", {
        given: argumentsFor(board),
        options,
        stopped: () => ({ status: "unknown" }),
      });
    },

    /** The columns of every solution, once. The search waits while nobody reads. */
    queensSolutions(
      board: QueensBoard,
      options?: JobOptions<"count-queens">,
    ): AsyncGenerator<number[], QueensCount, void> {
      return stream(connect, "count-queens", {
        given: { ...argumentsFor(board), list: true },
        options,
        stopped: (progress) => progress ?? NO_QUEENS,
        valueIn: ({ columns }) => columns,
      });
    },

    countQueens,

    /** A mistake among the given queens and crosses, or else the simplest next step. */
    queensHint(
      board: QueensBoard,
      options?: JobOptions<"find-queens-hint">,
    ): Promise<QueensHintResult> {
      return run(connect, "find-queens-hint", {
        given: argumentsFor(board),
        options,
        stopped: () => ({ status: "unknown" }),
      });
    },

    readRegions(input: Input): Promise<RegionsFile> {
      return run(connect, "read-regions", { given: { input } });
    },

    /** A board with one solution. The same options give the same board. */
    generateRegions(options?: JobOptions<"generate-regions">): Promise<GeneratedRegions> {
      return run(connect, "generate-regions", { options, stopped: () => ({}) });
    },

    encodeQueens(
      board: QueensBoard,
      options?: Jobs["encode-queens"]["options"],
    ): Promise<Encoding> {
      return run(connect, "encode-queens", { given: argumentsFor(board), options });
    },
  };
}
