import type { ProblemName, ProblemResult } from "clausal";
import { Callout } from "../ui/Callout";
import { describeError, listed, number, whyNoAnswer } from "../ui/format";
import { Excerpt } from "../ui/TextMessages";
import { AnswerLines, Verdict } from "../ui/Verdict";
import { problem, sheet } from "./sheets";
import { shown, solving } from "./solving";

const MOST_ROWS = 60;
const MOST_NAMES = 30;
const MOST_ROW_CHARACTERS = 240;

const METHODS: Record<ProblemResult<ProblemName>["method"], string> = {
  fast: "the fast engine",
  "two-sat": "2-SAT",
  "reduction-1": "reduction at level 1",
  "reduction-2": "reduction at level 2",
};

function progressOf(
  { bound, limit, optimal, status }: ProblemResult<ProblemName>,
  isRunning: boolean,
): string {
  if (bound === undefined || (status === "sat" && !problem.value.limited)) return "";
  if (optimal) return "Proved best. ";
  if (limit) return `Not proved best, as ${limit}; none can beat ${number(bound)}. `;
  return `${isRunning ? "Best so far" : "Stopped before it was proved best"}; none can beat ${number(bound)}. `;
}

export function ResultCard() {
  const { name, gist, blame, partName, listsParts, rows, lines } = problem.value;
  const isRunning = solving.isRunning.value;
  const { instance, result } =
    shown.value?.name === name && solving.error.value === undefined ? shown.value : {};
  if (!instance || !result || result.status === "unknown") {
    const [kind, words] =
      solving.error.value !== undefined
        ? ([
            "unknown",
            whyNoAnswer(solving.error.value, "The problem could not be solved as it is written."),
          ] as const)
        : isRunning
          ? (["running", "Looking for a solution."] as const)
          : result
            ? (["unknown", "Stopped before an answer."] as const)
            : (["idle", "Draw or paste a problem, and the answer follows."] as const);
    // On a phone the picture comes first, and the text with its error is far below.
    const error = solving.error.value;
    const fault = error !== undefined && (
      <>
        {describeError(error)}
        <Excerpt text={sheet.value.text} error={error} />
      </>
    );
    return (
      <section class="card" aria-label="Result">
        <Verdict kind={kind} whilePinned={fault}>
          {words}
        </Verdict>
      </section>
    );
  }
  const all = { instance, result, sheet: sheet.value };
  const { blamed, minimal, solution } = result;
  const names = blamed.slice(0, MOST_NAMES).map((part) => partName(part, instance));
  const listedRows = (solution && rows?.(solution, all)) || [];
  const answerLines = () => [
    ...listedRows.map(([heading, content, inWords]) => `${inWords ?? heading}: ${content}`),
    ...((solution && lines?.(solution, instance)) || []),
    blamed.length > 0 ? blame(blamed.length, all) : "",
    ...blamed.map((part) => partName(part, instance)),
  ];
  return (
    <section class="card" aria-label="Result">
      <AnswerLines.Provider value={answerLines}>
        <Verdict kind={result.status} gist={gist(all)}>
          {progressOf(result, isRunning)}Decided by {METHODS[result.method]}.
          {solution && " The solution is checked by the problem's own rules."}
        </Verdict>
      </AnswerLines.Provider>
      <div class="card-body">
        {blamed.length > 0 && (
          <Callout tone={result.status === "sat" ? "note" : "hint"}>
            <b>{blame(blamed.length, all)}</b>{" "}
            {listsParts ? (
              <ul>
                {names.map((rule) => (
                  <li key={rule}>{rule}</li>
                ))}
              </ul>
            ) : (
              `${listed(blamed.length > MOST_NAMES ? [...names, "more"] : names)}. `
            )}
            {minimal
              ? blamed.length > 1 && "None of them can be left out."
              : isRunning
                ? "Narrowing them down…"
                : "Stopped early, so fewer may do."}
          </Callout>
        )}
        {listedRows.length > 0 && (
          <dl class="solution">
            {listedRows.slice(0, MOST_ROWS).map(([heading, content], row) => (
              <div key={row}>
                <dt>{heading}</dt>
                <dd>
                  {content.length > MOST_ROW_CHARACTERS
                    ? `${content.slice(0, MOST_ROW_CHARACTERS)}…`
                    : content}
                </dd>
              </div>
            ))}
          </dl>
        )}
        {listedRows.length > MOST_ROWS && (
          <p class="muted">And {number(listedRows.length - MOST_ROWS)} more.</p>
        )}
      </div>
    </section>
  );
}
