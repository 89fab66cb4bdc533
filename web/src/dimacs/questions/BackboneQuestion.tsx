import { useSignal } from "@preact/signals";
import type { BackboneResult } from "clausal";
import { Lock } from "lucide-preact";
import { Callout } from "../../ui/Callout";
import { counted, number } from "../../ui/format";
import { ModelGrid } from "../../ui/ModelGrid";
import { modelText } from "../../ui/model-text";
import { Term } from "../../ui/Term";
import type { Outcome } from "../outcome";
import { SearchField } from "../SearchField";
import { Takeaways } from "../Takeaways";
import { TERMS } from "../terms";
import { findBackbone } from "./asking";
import { QuestionRow, whyEnded } from "./QuestionRow";

const FEWEST_TO_SEARCH = 20;

function Summary({ answer, found }: { answer: Outcome; found: BackboneResult }) {
  const { length } = found.backbone ?? [];
  if (!found.complete)
    return (
      <Callout tone="warning">
        <b>
          {whyEnded(answer.backbone)}: {counted(length, "forced variable")} found so far.
        </b>{" "}
        There may be more, and the proof has not been checked.
      </Callout>
    );
  if (length === 0)
    return (
      <Callout tone="note">
        <b>Nothing is forced.</b> Each variable is true in some model and false in another.
      </Callout>
    );
  return (
    <Callout tone="checked">
      <b>
        {number(length)} of {counted(found.variables, "variable")} {length === 1 ? "is" : "are"}{" "}
        forced
        {answer.assumed.length > 0 && ", with those that are assumed"}.
      </b>{" "}
      Separate code has checked a proof that no model differs in them.
    </Callout>
  );
}

function Literals({ answer, backbone }: { answer: Outcome; backbone: Int32Array }) {
  const query = useSignal("");
  return (
    <>
      {backbone.length >= FEWEST_TO_SEARCH && (
        <div class="row">
          <SearchField
            label="Find forced variables"
            placeholder="Find: 7, 10-20, true"
            query={query}
          />
        </div>
      )}
      <ModelGrid label="Backbone" model={backbone} names={answer.names} words={query.value} />
      <Takeaways
        answer={answer}
        what="Backbone"
        text={() => modelText(backbone, answer.names)}
        formula="with backbone units"
        fileName="backbone.cnf"
        // One that was cut short may lack some of the assumptions.
        selection={{ assume: [...new Set([...answer.assumed, ...backbone])] }}
      />
    </>
  );
}

export function BackboneQuestion({ answer }: { answer: Outcome }) {
  const found = answer.backbone.result.value;
  return (
    <QuestionRow
      title="What is forced?"
      explanation={
        <>
          The <Term meaning={TERMS.backbone}>backbone</Term> is what all models agree on.
        </>
      }
      question={answer.backbone}
      icon={Lock}
      action="Find backbone"
      isSettled={found?.complete}
      onAsk={() => findBackbone(answer)}
      progress={({ least, most }) => `${number(least)} forced, ${number(most - least)} still open`}
    >
      {found && <Summary answer={answer} found={found} />}
      {found?.backbone && found.backbone.length > 0 && (
        <Literals answer={answer} backbone={found.backbone} />
      )}
    </QuestionRow>
  );
}
