import type { CheckProgress, SolveResult } from "clausal";
import type { TaskContext } from "../state/task";
import type { Outcome } from "./outcome";
import { activity, work } from "./work";

/** Whether the refutation reasons as DRAT cannot, so that a proof may well be out of reach. */
export const outrunsDrat = ({ method }: SolveResult): boolean =>
  ["parity", "counting", "cardinality", "polynomials", "symmetry", "simulation"].includes(
    method ?? "",
  );

/** A proof takes longer than the search did, so the time allowed for that does not bind it. */
function optionsFor(answer: Outcome, { controls }: TaskContext) {
  return { ...answer.options, ...controls, timeLimitMs: undefined };
}

export async function prove(
  answer: Outcome,
  context: TaskContext,
  timeLimitMs?: number,
): Promise<void> {
  const { clausal, current } = context;
  const { input, evidence } = answer;
  const options = optionsFor(answer, context);
  // What took several workers could take one far longer.
  const { threads } = answer.result;
  activity.value = "proving";
  try {
    evidence.value = { stage: "writing" };
    const { proof, status } = answer.result.proof
      ? answer.result
      : await current(clausal.solve(input, { ...options, proof: true, threads, timeLimitMs }));
    if (status === "sat")
      throw new Error("a bug in Clausal: a second run found a model, so this verdict is wrong");
    if (!proof) return;
    const onProgress = ({ fraction }: CheckProgress) => {
      evidence.value = { stage: "checking", fraction };
    };
    const check = await current(clausal.check(input, proof, { ...options, onProgress }));
    if (check.status !== "unknown") evidence.value = { stage: "done", proof, check };
  } finally {
    if (evidence.peek().stage !== "done") evidence.value = { stage: "unasked" };
  }
}

export function requestProof(answer: Outcome): void {
  work.run((context) => prove(answer, context));
}

/** The checker goes through the DRAT proof again, and notes what each step needs. */
export function requestLrat(
  answer: Outcome,
  proof: Uint8Array,
  onWritten: (lrat: Uint8Array<ArrayBuffer>) => void,
): void {
  activity.value = "proving";
  work.run(async (context) => {
    const onProgress = ({ fraction }: CheckProgress) => {
      answer.lratFraction.value = fraction;
    };
    const options = { ...optionsFor(answer, context), lrat: true, onProgress };
    try {
      const { lrat, reason } = await context.current(
        context.clausal.check(answer.input, proof, options),
      );
      if (reason) throw new Error(`a proof that is refused has no LRAT form: ${reason}`);
      if (lrat) onWritten(lrat);
    } finally {
      answer.lratFraction.value = undefined;
    }
  });
}
