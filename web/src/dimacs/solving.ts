import { batch, computed, signal } from "@preact/signals";
import type { Format, SolveProgress } from "clausal";
import { contentOf } from "../state/document";
import type { TaskContext } from "../state/task";
import { boundSteps, recordBounds } from "./bounds";
import { checking } from "./checking";
import { inOwnFormat } from "./format";
import { withHelpers } from "./helpers";
import { draft, optionsOf } from "./input";
import { Outcome, outcome } from "./outcome";
import { assumeOption, problem, setAssumptions } from "./problem";
import { outrunsDrat, prove } from "./proving";
import { activity, work } from "./work";

/** A refutation that took less than this is proved and checked without being asked for. */
const CHEAP_MS = 1500;
const MOST_SAMPLES = 600;

export const samples = signal<SolveProgress[]>([]);
/** How many workers are searching now. */
export const workers = computed(() => samples.value.at(-1)?.threads ?? 1);

function record(stats: SolveProgress): void {
  const all = samples.peek();
  // Thinning them out keeps a run of any length cheap to draw.
  const kept = all.length < MOST_SAMPLES ? all : all.filter((_, index) => index % 2 === 0);
  samples.value = [...kept, stats];
  recordBounds({ bound: stats.bound });
}

async function decide({ clausal, controls, current }: TaskContext): Promise<Outcome> {
  const [state, posed] = [draft.state.peek(), problem.peek()];
  const options = optionsOf(state);
  const input = await current(contentOf(posed.source));
  // A run that has been replaced may still report once more.
  const isWanted = () => !controls.signal.aborted;
  const solveAs = (format: Format) =>
    clausal.solve(input, {
      ...options,
      ...controls,
      ...(state.usesHelpers && withHelpers),
      format,
      assume: assumeOption(posed),
      locate: typeof input === "string",
      proof: state.alwaysProve,
      names: true,
      onProgress: (stats) => isWanted() && record(stats),
      onImprove({ objective }) {
        // No weight is negative, so costs have a bound from the start.
        const isFirstCost = format === "wcnf" && boundSteps.peek().length === 0;
        if (isWanted()) recordBounds({ best: objective, bound: isFirstCost ? "0" : undefined });
      },
    });
  const result = await current(inOwnFormat(clausal, input, options, solveAs));
  const names = result.names ?? outcome.peek()?.names ?? {};
  return new Outcome(posed, input, options, result, names, controls.signal.aborted);
}

/** `meanwhile` is shown until the new outcome is there. */
function startSolving(meanwhile: Outcome | undefined): Promise<void> {
  const { alwaysProve } = draft.state.peek();
  batch(() => {
    outcome.peek()?.models.close();
    outcome.value = meanwhile;
    samples.value = [];
    boundSteps.value = [];
    activity.value = "solving";
  });
  return work.run(async (context) => {
    const answer = await decide(context);
    const { status, stats, objective, optimal } = answer.result;
    batch(() => {
      recordBounds({ best: objective, bound: optimal ? objective : stats.bound });
      record({ ...stats, bound: undefined });
      outcome.value = answer;
    });
    if (status === "unsat" && (alwaysProve || stats.timeMs < CHEAP_MS)) {
      await prove(answer, context, outrunsDrat(answer.result) ? CHEAP_MS / 5 : undefined);
    }
  });
}

export const solve = (): Promise<void> => startSolving(undefined);

/** The earlier outcome stays, so that its variables keep their place and focus. */
export function solveAssuming(literals: readonly number[]): void {
  batch(() => {
    setAssumptions(literals);
    startSolving(outcome.peek());
  });
}

/** From neither to true, to false, and back to neither. */
export function cycleAssumption(variable: number): void {
  const { assumed } = problem.peek();
  const place = assumed.findIndex((literal) => Math.abs(literal) === variable);
  if (place < 0) solveAssuming([...assumed, variable]);
  else if (assumed[place] === variable) solveAssuming(assumed.with(place, -variable));
  else solveAssuming(assumed.toSpliced(place, 1));
}

export async function showModel(answer: Outcome, index: number): Promise<void> {
  await answer.models.fill(index + 1);
  answer.modelIndex.value = Math.min(index, answer.models.items.peek().length - 1);
}

const tasks = computed(() => [
  work,
  checking,
  ...(outcome.value ? [outcome.value.models.task] : []),
]);
export const canStop = computed(() => tasks.value.some((task) => task.isRunning.value));

export function stop(): void {
  for (const task of tasks.peek()) task.stop();
}
