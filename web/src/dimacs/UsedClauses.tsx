import { useSignal } from "@preact/signals";
import type { ClauseListing } from "clausal";
import { useEffect, useMemo } from "preact/hooks";
import { Task } from "../state/task";
import { TaskError } from "../ui/Callout";
import { counted, number } from "../ui/format";
import { Term } from "../ui/Term";
import { ClauseList, listingText } from "./ClauseList";
import type { Outcome } from "./outcome";
import { Takeaways } from "./Takeaways";
import { TERMS } from "./terms";

interface UsedClausesProps {
  answer: Outcome;
  core: Int32Array;
  ranges: Int32Array | undefined;
}

export function UsedClauses({ answer, core, ranges }: UsedClausesProps) {
  const fetching = useMemo(() => new Task(), []);
  const fetched = useSignal<{ core: Int32Array; listing: ClauseListing } | undefined>(undefined);
  useEffect(() => {
    fetching.run(async ({ clausal, current }) => {
      const listing = await current(
        clausal.select(answer.input, { ...answer.options, only: core }),
      );
      fetched.value = { core, listing };
    });
    return () => fetching.cancel();
  }, [answer, core]);
  const listing = fetched.value?.core === core ? fetched.value.listing : undefined;
  return (
    <section class="card-body" aria-label="Used clauses">
      <div>
        <h2>
          Core: {number(core.length)} of {counted(answer.result.clauses, "clause")}
        </h2>
        <p class="muted">
          The refutation uses only this <Term meaning={TERMS.core}>core</Term>
          {answer.assumed.length > 0 && " and the assumptions"}. It may not be minimal.
        </p>
      </div>
      <TaskError task={fetching} />
      {listing && (
        <>
          <ClauseList
            answer={answer}
            label="Clauses of the core"
            listing={listing}
            ranges={ranges}
          />
          <Takeaways
            answer={answer}
            what="Used clauses"
            text={() => listingText(listing, answer.names)}
            formula="the used clauses"
            fileName="used.cnf"
            selection={{ only: core }}
          />
        </>
      )}
    </section>
  );
}
