import type { CheckResult } from "clausal";
import { FileCheck2, RotateCw, Square, X } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "../ui/Button";
import { Callout, TaskError } from "../ui/Callout";
import { revealPosition } from "../ui/editor/Editor";
import { counted, fileSize, number, sentence, whyNoAnswer } from "../ui/format";
import { Term } from "../ui/Term";
import { AnswerLines, Verdict } from "../ui/Verdict";
import {
  type Check,
  checkAnswer,
  checkedFraction,
  checking,
  closeCheck,
  isCheckStale,
} from "./checking";
import { TERMS } from "./terms";

function whatWasVerified({
  kind,
  lemmas,
  lemmasChecked,
  models = 1,
  objective,
}: CheckResult): string {
  if (kind !== "model")
    return `The proof shows that there is no model. ${number(lemmasChecked)} of its ${counted(lemmas, "step")} had to be checked.`;
  const satisfied = `${models === 1 ? "The model satisfies" : `All ${number(models)} models satisfy`} the formula.`;
  if (objective === undefined) return satisfied;
  return `${satisfied} The cost is ${number(BigInt(objective))}; that none is better was not checked.`;
}

function fault({ file, result }: Check): string {
  if (!result?.reason) return "";
  const place = result.line === undefined ? "" : `line ${number(result.line)} of ${file.name}: `;
  return sentence(place + result.reason);
}

function Headline({ check: { result, problem } }: { check: Check }) {
  const { length } = problem.assumed;
  const under = length > 0 ? ` under ${counted(length, "assumption")}` : "";
  if (isCheckStale.value)
    return (
      <Verdict kind="stale">The formula or the assumptions have changed since this check.</Verdict>
    );
  if (checking.isRunning.value)
    return (
      <Verdict kind="running" title="Checking…">
        Going through the answer step by step.
      </Verdict>
    );
  if (result?.status === "verified")
    return (
      <Verdict kind="sat" title={`Verified${under}`}>
        {whatWasVerified(result)}
      </Verdict>
    );
  if (result?.status === "refused")
    return (
      <Verdict kind="unsat" title={`Not verified${under}`}>
        The check has failed. That says nothing about the formula.
      </Verdict>
    );
  return (
    <Verdict kind="unknown" title="Not checked">
      {result
        ? "Stopped before the end."
        : whyNoAnswer(checking.error.value, "The formula or the answer could not be read.")}
    </Verdict>
  );
}

function Kind({ kind }: Pick<CheckResult, "kind">) {
  if (!kind) return null;
  if (kind === "model") return <>, read as a solver's output</>;
  return (
    <>
      , read as <Term meaning={TERMS[kind]}>{kind.toUpperCase()}</Term>
    </>
  );
}

export function CheckCard({ check }: { check: Check }) {
  const { file, result, problem } = check;
  const card = useRef<HTMLElement>(null);
  // The button that chose the file may be far below.
  useEffect(() => {
    card.current?.scrollIntoView({ block: "nearest" });
  }, [file]);
  const isRunning = checking.isRunning.value;
  const isSettled = result !== undefined && result.status !== "unknown" && !isCheckStale.value;
  const line = isSettled && typeof problem.source === "string" ? result.clauseLine : undefined;
  return (
    <section
      ref={card}
      class={isCheckStale.value ? "card stale-result" : "card"}
      aria-label="Check of an answer"
    >
      <AnswerLines.Provider value={() => [fault(check)]}>
        <Headline check={check} />
      </AnswerLines.Provider>
      <div class="card-body">
        <TaskError task={checking} />
        {result?.reason && (
          <Callout tone="error">
            {fault(check)}{" "}
            {line !== undefined && (
              <button type="button" class="link" onClick={() => revealPosition(line, 1)}>
                Show line {number(line)}
              </button>
            )}
          </Callout>
        )}
        <div class="checked-file">
          <FileCheck2 size={20} strokeWidth={1.5} aria-hidden="true" />
          <p>
            <b>{file.name}</b>
            <br />
            <span class="muted">
              {fileSize(file.size)}
              <Kind kind={result?.kind} />
            </span>
          </p>
          {isRunning && (
            <Button icon={Square} label="Stop checking" onClick={() => checking.stop()}>
              Stop
            </Button>
          )}
          {!isRunning && !isSettled && (
            <Button icon={RotateCw} onClick={() => checkAnswer(file)}>
              Check again
            </Button>
          )}
          <Button icon={X} label="Close the check" kind="quiet" onClick={closeCheck} />
        </div>
        {isRunning && (
          <div class="row">
            <progress aria-label="Answer checked so far" value={checkedFraction.value} />
          </div>
        )}
      </div>
    </section>
  );
}
