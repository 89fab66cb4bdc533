import type { CoreResult } from "clausal";
import { Crosshair } from "lucide-preact";
import { Callout } from "../../ui/Callout";
import { counted, number } from "../../ui/format";
import { Term } from "../../ui/Term";
import { ClauseList, listingText } from "../ClauseList";
import type { Outcome } from "../outcome";
import { Takeaways } from "../Takeaways";
import { TERMS } from "../terms";
import { findCore } from "./asking";
import { QuestionRow, whyEnded } from "./QuestionRow";

function FoundCore({ answer, found }: { answer: Outcome; found: CoreResult }) {
  const { core, minimal, coreRanges, dimacs } = found;
  const ended = whyEnded(answer.core);
  if (!core) return <Callout tone="note">{ended} before a core was found.</Callout>;
  const size = counted(core.length, "clause");
  const given = answer.assumed.length > 0 ? " under the assumptions" : "";
  return (
    <>
      {minimal ? (
        <Callout tone="checked">
          <b>A minimal core of {size}.</b> Separate code has checked that it has no model{given},
          and that it has one without any single clause.
        </Callout>
      ) : (
        <Callout tone="warning">
          <b>
            {ended}: the smallest core so far has {size}.
          </b>{" "}
          The solver found no model of it
          {given}. It may not be minimal, and has not been checked.
        </Callout>
      )}
      <ClauseList answer={answer} label="Clauses that clash" listing={found} ranges={coreRanges} />
      <Takeaways
        answer={answer}
        what="Core"
        text={() => listingText(found, answer.names)}
        formula="the core"
        fileName="core.cnf"
        selection={{ only: core }}
        dimacs={dimacs}
      />
    </>
  );
}

export function CoreQuestion({ answer }: { answer: Outcome }) {
  const found = answer.core.result.value;
  return (
    <QuestionRow
      title="Why is there no model?"
      explanation={
        <>
          A <Term meaning={TERMS.minimalCore}>minimal core</Term> has only clauses that the clash
          needs.
        </>
      }
      question={answer.core}
      icon={Crosshair}
      action="Find a core"
      isSettled={found?.minimal}
      onAsk={() => findCore(answer)}
      progress={({ least, most }) =>
        `${counted(most, "clause")} left, ${number(least)} known to be needed`
      }
    >
      {found && <FoundCore answer={answer} found={found} />}
    </QuestionRow>
  );
}
