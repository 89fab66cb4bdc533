import type { CountResult } from "clausal";
import { ChartBar } from "lucide-preact";
import { Callout } from "../../ui/Callout";
import { sentence } from "../../ui/format";
import { Term } from "../../ui/Term";
import type { Outcome } from "../outcome";
import { TERMS } from "../terms";
import { findShares } from "./asking";
import { CountingTerms, hasCountingTerms } from "./CountQuestion";
import { QuestionRow, whyEnded } from "./QuestionRow";
import { ShareList } from "./ShareList";

function whyNoShares({ shares }: Outcome, { exact, limit, count }: CountResult): string {
  if (limit) return sentence(limit);
  if (!exact) return `${whyEnded(shares)}. Shares are known only once the count is complete.`;
  return count === "0"
    ? "The weighted count is 0, so it has no shares."
    : "No variable is counted.";
}

export function SharesQuestion({ answer }: { answer: Outcome }) {
  const found = answer.shares.result.value;
  return (
    <QuestionRow
      title="How common is each variable?"
      explanation={
        <>
          Its <Term meaning={TERMS.share}>share</Term> of the{" "}
          {hasCountingTerms(answer.result) && (
            <>
              <CountingTerms summary={answer.result} />{" "}
            </>
          )}
          models, for each that has a name.
        </>
      }
      question={answer.shares}
      icon={ChartBar}
      action="Find shares"
      isSettled={found?.exact}
      onAsk={() => findShares(answer)}
    >
      {found &&
        (found.shares?.length ? (
          <ShareList shares={found.shares} />
        ) : (
          <Callout tone="note">{whyNoShares(answer, found)}</Callout>
        ))}
    </QuestionRow>
  );
}
