import type { Certificate } from "clausal";
import { Download, ShieldCheck } from "lucide-preact";
import { Button } from "../ui/Button";
import { Callout } from "../ui/Callout";
import { counted, fileSize } from "../ui/format";
import { literalName, type Names } from "../ui/model-text";
import { Term } from "../ui/Term";
import { download } from "../ui/transfer";
import { VirtualList } from "../ui/VirtualList";
import type { Outcome } from "./outcome";
import { requestLrat, requestProof } from "./proving";
import { TERMS } from "./terms";
import { UsedClauses } from "./UsedClauses";
import { work } from "./work";

function ProofDownloads({ answer, proof }: { answer: Outcome; proof: Uint8Array<ArrayBuffer> }) {
  const fraction = answer.lratFraction.value;
  return (
    <>
      <div class="row">
        <Button icon={Download} onClick={() => download("proof.drat", proof)}>
          Download proof
        </Button>
        <Button
          icon={Download}
          disabled={work.isRunning.value}
          onClick={() => requestLrat(answer, proof, (lrat) => download("proof.lrat", lrat))}
        >
          Download LRAT
        </Button>
        {fraction !== undefined && <progress aria-label="LRAT written so far" value={fraction} />}
      </div>
      <p class="muted">
        The proof is <Term meaning={TERMS.drat}>DRAT</Term>, {fileSize(proof.length)}. A formally
        verified checker can confirm it as <Term meaning={TERMS.lrat}>LRAT</Term>.
        {answer.assumed.length > 0 && " Both refute the formula with its assumptions as units."}
      </p>
    </>
  );
}

function ProofStatus({ answer }: { answer: Outcome }) {
  const evidence = answer.evidence.value;
  if (evidence.stage === "done") {
    const { check, proof } = evidence;
    return (
      <>
        {check.status === "verified" ? (
          <Callout tone="checked">
            <b>Proof checked.</b>{" "}
            {check.lemmasChecked === 0
              ? "A separate checker reached the contradiction by unit propagation alone."
              : `A separate checker reached the contradiction in ${counted(check.lemmasChecked, "step")}.`}
          </Callout>
        ) : (
          <Callout tone="error">
            <b>Proof refused:</b> {check.reason}. This is a bug in Clausal; please report it with
            the formula.
          </Callout>
        )}
        <ProofDownloads answer={answer} proof={proof} />
      </>
    );
  }
  if (evidence.stage === "unasked") {
    return (
      <>
        {!answer.result.certificate && (
          <Callout tone="warning">
            <b>Proof not checked yet.</b> Writing and checking it can take several times as long as
            solving did, so it waits for you to ask.
          </Callout>
        )}
        <div class="row">
          <Button
            icon={ShieldCheck}
            disabled={work.isRunning.value}
            onClick={() => requestProof(answer)}
          >
            Check proof
          </Button>
          {answer.result.certificate && (
            <span class="muted">A DRAT proof as well, which may take very long.</span>
          )}
        </div>
      </>
    );
  }
  return (
    <div class="row">
      <span class="muted">
        {evidence.stage === "checking" ? "Checking the proof…" : "Writing a proof…"}
      </span>
      {evidence.stage === "checking" && (
        <progress aria-label="Proof checked so far" value={evidence.fraction} />
      )}
    </div>
  );
}

function CertificateView({ certificate, names }: { certificate: Certificate; names: Names }) {
  return (
    <>
      <Callout tone="checked">
        <b>Certificate checked.</b> {certificate.explanation}
      </Callout>
      {certificate.kind === "counting" && (
        <VirtualList
          label="At-most-one groups"
          count={certificate.groups.length}
          rowHeight={26}
          mostRowsShown={4}
          row={(index) => (
            <div class="list-row">
              <span>at most one of</span>
              <span>
                {certificate.groups[index]
                  ?.map((literal) => literalName(literal, names))
                  .join(", ")}
              </span>
            </div>
          )}
        />
      )}
    </>
  );
}

export function RefutationPanel({ answer }: { answer: Outcome }) {
  const { result, names } = answer;
  const { core, coreRanges } = answer.used.value;
  return (
    <>
      <div class="card-body">
        {result.certificate && <CertificateView certificate={result.certificate} names={names} />}
        <ProofStatus answer={answer} />
      </div>
      {core && answer.hasClauses && <UsedClauses answer={answer} core={core} ranges={coreRanges} />}
    </>
  );
}
