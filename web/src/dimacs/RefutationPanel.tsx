import type { Method, SolveResult } from "clausal";
import { Download, ShieldCheck } from "lucide-preact";
import { type AnyCertificate, certificateOf } from "../state/certificate";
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

const BUT_NOT_THE_SEARCH =
  "but not the search itself. A proof cannot take that short cut, so it may take very long.";
const WHAT_IS_UNCHECKED: Partial<Record<Method, string>> = {
  symmetry: `Separate code checked each symmetry that the search used, ${BUT_NOT_THE_SEARCH}`,
  cardinality: `Separate code checked each count that the search used, ${BUT_NOT_THE_SEARCH}`,
  simulation:
    "Every value of the circuit's inputs was tried, which leaves no proof. Finding one by search may take very long.",
};

function Unchecked({ result: { method } }: { result: SolveResult }) {
  return (
    <Callout tone="warning">
      <b>No proof yet.</b>{" "}
      {(method && WHAT_IS_UNCHECKED[method]) ??
        "Writing and checking one can take several times as long as solving did, so it waits for you to ask."}
    </Callout>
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
        {!certificateOf(answer.result) && <Unchecked result={answer.result} />}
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
      {evidence.stage === "checking" ? (
        <progress aria-label="Proof checked so far" value={evidence.fraction} />
      ) : (
        <progress aria-label="Writing a proof" />
      )}
    </div>
  );
}

/** What a certificate counts, as a phrase and its literals for each row. */
function countedRows(certificate: AnyCertificate): [string, readonly number[]][] {
  if (certificate.kind === "counting")
    return certificate.groups.map((group) => ["at most one of", group]);
  if (certificate.kind !== "cardinality") return [];
  const bound = certificate.modulus ? "exactly" : "at least";
  return certificate.constraints.map(({ literals, count, factor }) => [
    `${factor > 1 ? `${factor} × ` : ""}${bound} ${count} of`,
    literals,
  ]);
}

function CertificateView({ certificate, names }: { certificate: AnyCertificate; names: Names }) {
  const rows = countedRows(certificate);
  return (
    <>
      <Callout tone="checked">
        <b>Certificate checked.</b> {certificate.explanation}
      </Callout>
      {rows.length > 0 && (
        <VirtualList
          label={certificate.kind === "counting" ? "At-most-one groups" : "Cardinality constraints"}
          count={rows.length}
          rowHeight={26}
          mostRowsShown={4}
          row={(index) => (
            <div class="list-row">
              <span>{rows[index]?.[0]}</span>
              <span>
                {rows[index]?.[1].map((literal) => literalName(literal, names)).join(", ")}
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
  const certificate = certificateOf(result);
  return (
    <>
      <div class="card-body">
        {certificate && <CertificateView certificate={certificate} names={names} />}
        <ProofStatus answer={answer} />
      </div>
      {core && answer.hasClauses && <UsedClauses answer={answer} core={core} ranges={coreRanges} />}
    </>
  );
}
