import { computed, signal } from "@preact/signals";
import type {
  BackboneResult,
  CheckResult,
  Core,
  CoreResult,
  CountResult,
  Input,
  RepairResult,
  SolveResult,
} from "clausal";
import type { Count } from "../state/counting";
import { LazyList } from "../state/lazy-list";
import type { Names } from "../ui/model-text";
import type { DimacsOptions } from "./input";
import { assumeOption, isCurrent, type Problem } from "./problem";
import { Question } from "./work";

export type Evidence =
  | { stage: "unasked" | "writing" }
  | { stage: "checking"; fraction: number }
  | { stage: "done"; proof: Uint8Array<ArrayBuffer>; check: CheckResult };

/** One answer, and all that the user goes on to ask about it. */
export class Outcome {
  /** For every later call: as they were when the formula was solved. */
  readonly options;
  readonly evidence = signal<Evidence>({ stage: "unasked" });
  /** Present while the proof is being turned into LRAT. */
  readonly lratFraction = signal<number | undefined>(undefined);
  readonly modelIndex = signal(0);
  readonly models: LazyList<Int32Array>;

  readonly count = new Question<Count>();
  /** Without the file's projection and weights. */
  readonly plainCount = new Question<Count>();
  readonly shares = new Question<CountResult>();
  readonly backbone = new Question<BackboneResult>();
  readonly core = new Question<CoreResult>();
  readonly repair = new Question<RepairResult>();

  /** The clauses that the refutation uses: from the proof if it has been checked, else the certificate. */
  readonly used = computed<Core>(() => {
    const evidence = this.evidence.value;
    return evidence.stage === "done" ? evidence.check : this.result;
  });
  /** The list of clauses that was last found or chosen. */
  readonly chosenMarks = signal<Int32Array | undefined>(undefined);
  readonly marks = computed(
    () => this.chosenMarks.value ?? (this.hasClauses ? this.used.value.coreRanges : undefined),
  );

  constructor(
    readonly problem: Problem,
    readonly input: Input,
    chosen: DimacsOptions,
    readonly result: SolveResult,
    readonly names: Names,
    readonly wasStopped: boolean,
  ) {
    this.options = {
      ...chosen,
      format: result.format ?? chosen.format,
      assume: assumeOption(problem),
      locate: typeof input === "string",
      // The text has passed. A later warning only says which parts of it a question leaves aside.
      strict: false,
    };
    this.models = new LazyList((clausal, abort) =>
      clausal.models(input, { ...this.options, first: result.model, signal: abort }),
    );
    if (result.model) this.models.items.value = [result.model];
  }

  get assumed(): readonly number[] {
    return this.problem.assumed;
  }

  /** The clauses of OPB are those of an encoding, and mean nothing to the user. */
  get hasClauses(): boolean {
    return this.result.format !== "opb";
  }
}

export const outcome = signal<Outcome | undefined>(undefined);
export const isStale = computed(
  () => outcome.value !== undefined && !isCurrent(outcome.value.problem),
);
