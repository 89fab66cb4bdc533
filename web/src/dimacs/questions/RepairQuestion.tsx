import type { RepairResult } from "clausal";
import { Scissors } from "lucide-preact";
import { Callout } from "../../ui/Callout";
import { counted, number } from "../../ui/format";
import { Term } from "../../ui/Term";
import { ClauseList, listingText } from "../ClauseList";
import type { Outcome } from "../outcome";
import { Takeaways } from "../Takeaways";
import { TERMS } from "../terms";
import { findRepair } from "./asking";
import { QuestionRow, whyEnded } from "./QuestionRow";

function FoundRepair({ answer, found }: { answer: Outcome; found: RepairResult }) {
  const { dropped, droppedRanges, optimal, stats } = found;
  const ended = whyEnded(answer.repair);
  if (!dropped) return <Callout tone="note">{ended} before a repair was found.</Callout>;
  const size = counted(dropped.length, "clause");
  const given = answer.assumed.length > 0 ? " and the assumptions" : "";
  const checked = `A model has been checked against all the others${given}.`;
  // The verdict has shown that dropping none will not do.
  const least = Math.max(1, Number(stats.bound ?? 0));
  return (
    <>
      {optimal ? (
        <Callout tone="checked">
          <b>Drop {size}.</b> {checked} No fewer will do
          {dropped.length > 1 && ", which the search has shown without a separate check"}.
        </Callout>
      ) : (
        <Callout tone="warning">
          <b>
            {ended}: the best repair so far drops {size}.
          </b>{" "}
          {checked} At least {number(least)} must go.
        </Callout>
      )}
      <ClauseList answer={answer} label="Clauses to drop" listing={found} ranges={droppedRanges} />
      <Takeaways
        answer={answer}
        what="Clauses to drop"
        text={() => listingText(found, answer.names)}
        formula="the repaired formula"
        fileName="repaired.cnf"
        selection={{ without: dropped }}
      />
    </>
  );
}

export function RepairQuestion({ answer }: { answer: Outcome }) {
  const found = answer.repair.result.value;
  return (
    <QuestionRow
      title="What can be dropped?"
      explanation={
        <>
          The smallest <Term meaning={TERMS.repair}>repair</Term> gives up the fewest clauses.
        </>
      }
      question={answer.repair}
      icon={Scissors}
      action="Find a repair"
      isSettled={found?.optimal}
      onAsk={() => findRepair(answer)}
      progress={({ least, most }) =>
        `Best so far ${counted(most, "clause")}, at least ${number(least)}`
      }
    >
      {found && <FoundRepair answer={answer} found={found} />}
    </QuestionRow>
  );
}
