export { ClausalError, type Warning } from "./calls/error.js";
export type { Input } from "./calls/input.js";
export { MAX_INPUT_BYTES } from "./calls/limits.js";
export type { CreateOptions, RunOptions } from "./calls/options.js";
export { PauseController } from "./calls/pause.js";
export { type Clausal, createClausal } from "./clausal.js";
export { CHOICES } from "./generated/choices.js";
export type * from "./generated/exports.js";
export type { ClassifyOptions, ReduceOptions } from "./subjects/classes.js";
export type * from "./subjects/incremental.js";
export type { AskOptions, StructureOptions } from "./subjects/logic.js";
export type { ProblemOptions, ProblemResult } from "./subjects/problems.js";
export type { QueensBoard } from "./subjects/queens.js";
export type {
  CountOptions,
  CountProgress,
  ModelsOptions,
  SolveOptions,
} from "./subjects/solving.js";
export type { MomentOptions, StepsRun, TracedStep, TraceOptions } from "./subjects/steps.js";
export type {
  GenerateSudokuOptions,
  SudokuBatchOptions,
  SudokuReductionOptions,
  SudokuSolutionsOptions,
} from "./subjects/sudoku.js";
export type { RepairOptions } from "./subjects/workbench.js";
