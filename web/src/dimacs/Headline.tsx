import type { Method, SolveResult } from "clausal";
import { counted, duration, number, whyNoAnswer } from "../ui/format";
import { Verdict } from "../ui/Verdict";
import { boundSteps } from "./bounds";
import { isStale, type Outcome, outcome } from "./outcome";
import { isFormulaCurrent } from "./problem";
import { workers } from "./solving";
import { isSolving, work } from "./work";

const METHODS: Partial<Record<Method, string>> = {
  cdcl: "CDCL search",
  parity: "Gaussian elimination",
  counting: "a counting argument",
  "local-search": "local search",
  lookahead: "look-ahead search",
  cardinality: "adding up counts",
  polynomials: "Gaussian elimination on products",
  symmetry: "symmetry-breaking search",
  simulation: "simulating the circuit",
};
const WORDS = { sat: "Satisfiable", unsat: "Unsatisfiable", unknown: "Unknown" };

function checkedAgainst({ format, clauses }: SolveResult): string {
  // A search that is ended in a long step reports only its best model.
  if (!format) return "checked";
  if (format === "opb") return "checked against every constraint";
  const noun = format === "wcnf" ? "hard clause" : "clause";
  return `checked against ${clauses > 1 ? "all " : ""}${counted(clauses, noun)}`;
}

function detailOf({ result, wasStopped, assumed }: Outcome): string {
  const { status, method, stats, objective, optimal, format, threads = 1 } = result;
  const time = duration(stats.timeMs);
  const ended = `${wasStopped ? "Stopped" : "Out of time"} after ${time}`;
  if (objective !== undefined)
    return `${optimal ? `Proved best in ${time}` : `${ended}, so it is not proved best`}. The model is ${checkedAgainst(result)}.`;
  const onCores = threads > 1 ? ` on ${threads} cores` : "";
  if (!method) return `${ended}${onCores}. There may or may not be a model.`;
  const how = `by ${METHODS[method]} in ${time}${onCores}`;
  if (status === "sat") return `Found ${how}, and ${checkedAgainst(result)}.`;
  const ofWhat = format === "wcnf" ? " of the hard clauses" : "";
  return `There is no ${assumed.length > 0 ? "such " : ""}model${ofWhat}. Shown ${how}.`;
}

function gistOf({ objective, optimal, format }: SolveResult): string | undefined {
  if (objective === undefined) return undefined;
  const value = number(BigInt(objective));
  if (!optimal) return `best so far ${value}`;
  return `the ${format === "wcnf" ? "least cost" : "best value"} is ${value}`;
}

function Answered({ answer }: { answer: Outcome }) {
  const { result, assumed, problem } = answer;
  if (!isFormulaCurrent(problem))
    return (
      <Verdict kind="stale">
        The formula has changed. What follows is about the earlier one
        {assumed.length > 0 && ", and its assumptions do not carry over"}.
      </Verdict>
    );
  if (isStale.value)
    return <Verdict kind="stale">The assumptions have changed. Press Solve again.</Verdict>;
  const evidence = answer.evidence.value;
  if (evidence.stage === "done" && evidence.check.status === "refused")
    return (
      <Verdict kind="unknown">
        The solver found no model, but its proof did not pass the check.
      </Verdict>
    );
  const under = assumed.length > 0 ? ` under ${counted(assumed.length, "assumption")}` : "";
  return (
    <Verdict kind={result.status} title={WORDS[result.status] + under} gist={gistOf(result)}>
      {detailOf(answer)}
    </Verdict>
  );
}

function Searching() {
  const best = boundSteps.value.at(-1)?.best;
  const gist = best === undefined ? undefined : `best so far ${number(best)}`;
  if (work.isPaused.value)
    return (
      <Verdict kind="paused" gist={gist}>
        The search will go on from where it is.
      </Verdict>
    );
  return gist ? (
    <Verdict kind="running" title="Optimising" gist={gist}>
      Looking for a better model. Stop gives this one.
    </Verdict>
  ) : (
    <Verdict
      kind="running"
      title={workers.value > 1 ? `Solving on ${workers.value} cores…` : undefined}
    >
      Looking for a model, or a proof that there is none.
    </Verdict>
  );
}

export function Headline() {
  if (isSolving.value && (!outcome.value || isStale.value)) return <Searching />;
  if (outcome.value) return <Answered answer={outcome.value} />;
  const error = work.error.value;
  if (error === undefined)
    return (
      <Verdict kind="idle">Press Solve to find a model, or a proof that there is none.</Verdict>
    );
  return <Verdict kind="unknown">{whyNoAnswer(error, "The formula could not be read.")}</Verdict>;
}
