import { type Connect, type JobOptions, run } from "../calls/call.js";
import type { Input } from "../calls/input.js";
import type { Encoding } from "../generated/common.js";
import type { Jobs } from "../generated/jobs.js";
import type {
  ExportedSudoku,
  GeneratedSudoku,
  Sudoku,
  SudokuAdvice,
  SudokuCandidates,
  SudokuCheck,
  SudokuDescription,
  SudokuEncoding,
  SudokuExplanation,
  SudokuFile,
  SudokuHintResult,
  SudokuPlay,
  SudokuPropagation,
  SudokuReading,
  SudokuReduction,
  SudokuRules,
  SudokuSolutions,
  SudokuVerdict,
} from "../generated/sudoku.js";

export interface SudokuBatchOptions extends JobOptions<"solve-sudokus"> {
  /** Called with each run of verdicts as it is ready. */
  onVerdicts?: (verdicts: SudokuVerdict[]) => void;
  /** Called at the end with how the text was read, unless the call was stopped before that. */
  onReading?: (reading: SudokuReading) => void;
}

export type SudokuSolutionsOptions = JobOptions<"find-sudoku-solutions">;
export type SudokuReductionOptions = JobOptions<"reduce-sudoku">;
export type GenerateSudokuOptions = JobOptions<"generate-sudoku">;

const unchecked = (): SudokuCheck => ({
  status: "unknown",
  mistakes: [],
  isSolved: false,
  clashes: [],
  masks: [],
});

export function sudokuMethods(connect: Connect) {
  return {
    /** A verdict for each puzzle in the text. Those that a stopped call did not reach are "unknown". */
    async sudoku(input: Input, options: SudokuBatchOptions = {}): Promise<SudokuVerdict[]> {
      const verdicts: SudokuVerdict[] = [];
      const batch = await run(connect, "solve-sudokus", {
        given: { input },
        options,
        stopped: (progress) => progress ?? { solved: 0, total: 0 },
        onItems(items) {
          verdicts.push(...items);
          options.onVerdicts?.(items);
        },
      });
      if (batch.reading !== undefined) options.onReading?.(batch);
      while (verdicts.length < batch.total) verdicts.push({ status: "unknown" });
      return verdicts;
    },

    readSudoku(input: Input, options?: Jobs["read-sudoku"]["options"]): Promise<SudokuFile> {
      return run(connect, "read-sudoku", { given: { input }, options });
    },

    sudokuSolutions(sudoku: Sudoku, options?: SudokuSolutionsOptions): Promise<SudokuSolutions> {
      return run(connect, "find-sudoku-solutions", {
        subject: sudoku,
        options,
        stopped: () => ({
          status: "unknown",
          count: 0,
          complete: false,
          solutions: [],
          blamed: [],
        }),
      });
    },

    sudokuCandidates(
      sudoku: Sudoku,
      options?: JobOptions<"find-sudoku-candidates">,
    ): Promise<SudokuCandidates> {
      return run(connect, "find-sudoku-candidates", {
        subject: sudoku,
        options,
        stopped: () => ({ status: "unknown" }),
      });
    },

    /** "sat" without a hint means that no blank cell is forced. */
    sudokuHint(
      sudoku: Sudoku,
      options?: JobOptions<"find-sudoku-hint">,
    ): Promise<SudokuHintResult> {
      return run(connect, "find-sudoku-hint", {
        subject: sudoku,
        options,
        stopped: () => ({ status: "unknown" }),
      });
    },

    checkSudoku(play: SudokuPlay, options?: JobOptions<"check-sudoku">): Promise<SudokuCheck> {
      return run(connect, "check-sudoku", { subject: play, options, stopped: unchecked });
    },

    /** The player's mistakes or, if there are none, the simplest next step. */
    sudokuStep(play: SudokuPlay, options?: JobOptions<"advise-sudoku">): Promise<SudokuAdvice> {
      return run(connect, "advise-sudoku", { subject: play, options, stopped: unchecked });
    },

    explainSudoku(
      sudoku: Sudoku,
      options?: JobOptions<"explain-sudoku">,
    ): Promise<SudokuExplanation> {
      return run(connect, "explain-sudoku", {
        subject: sudoku,
        options,
        stopped: () => ({ status: "unknown", complete: false, steps: [], masks: [], peers: [] }),
      });
    },

    describeSudoku(rules: SudokuRules): Promise<SudokuDescription> {
      return run(connect, "describe-sudoku", { subject: rules });
    },

    /** What `readSudoku` gave keeps its credits, and its warning of rules that are not known. */
    exportSudoku(
      sudoku: Sudoku,
      options?: Jobs["export-sudoku"]["options"],
    ): Promise<ExportedSudoku> {
      return run(connect, "export-sudoku", { subject: sudoku, options: { ...sudoku, ...options } });
    },

    /** How far unit propagation alone gets. */
    propagateSudoku(sudoku: Sudoku, encoding?: SudokuEncoding): Promise<SudokuPropagation> {
      return run(connect, "propagate-sudoku", { subject: sudoku, options: { encoding } });
    },

    /** How far deleting removable literals gets, with no search. */
    reduceSudoku(sudoku: Sudoku, options?: SudokuReductionOptions): Promise<SudokuReduction> {
      const untouched = {
        conflict: false,
        cells: [...sudoku.cells],
        masks: sudoku.cells.map(() => 0),
        removed: 0,
      };
      return run(connect, "reduce-sudoku", {
        subject: sudoku,
        options,
        stopped: (progress) => ({ ...(progress ?? untouched), complete: false }),
      });
    },

    /** A puzzle with one solution. The same options give the same puzzle. */
    generateSudoku(options?: GenerateSudokuOptions): Promise<GeneratedSudoku> {
      return run(connect, "generate-sudoku", { options, stopped: () => ({}) });
    },

    encodeSudoku(sudoku: Sudoku, options?: Jobs["encode-sudoku"]["options"]): Promise<Encoding> {
      return run(connect, "encode-sudoku", { subject: sudoku, options });
    },
  };
}
