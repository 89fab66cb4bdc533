import type { ClauseListing } from "clausal";
import { useMemo } from "preact/hooks";
import { revealPosition } from "../ui/editor/Editor";
import { literalName, type Names } from "../ui/model-text";
import { VirtualList } from "../ui/VirtualList";
import { editorMarks } from "./marks";
import { isStale, type Outcome } from "./outcome";

const NONE = new Int32Array();
/** More than fit in a row. */
const MOST_LITERALS_SHOWN = 60;

function clausesOf({ literals = NONE }: ClauseListing): Int32Array[] {
  const clauses: Int32Array[] = [];
  for (let start = 0, end = literals.indexOf(0); end >= 0; end = literals.indexOf(0, start)) {
    clauses.push(literals.subarray(start, end));
    start = end + 1;
  }
  return clauses;
}

function clauseText(clause: Int32Array, names: Names): string {
  return (
    Array.from(clause, (literal) => literalName(literal, names)).join(" ∨ ") || "the empty clause"
  );
}

export function listingText(listing: ClauseListing, names: Names): string {
  return clausesOf(listing)
    .map((clause, index) => `line ${listing.lines?.[index]}: ${clauseText(clause, names)}\n`)
    .join("");
}

interface ClauseListProps {
  answer: Outcome;
  label: string;
  listing: ClauseListing;
  /** Their places in the text. */
  ranges: Int32Array | undefined;
}

/** Clauses by the file's lines and names. Each leads to its place in the editor. */
export function ClauseList({ answer, label, listing, ranges }: ClauseListProps) {
  const clauses = useMemo(() => clausesOf(listing), [listing]);
  const { lines = NONE } = listing;
  const isInEditor = ranges !== undefined && answer.options.locate && !isStale.value;
  const reveal = (index: number) => {
    answer.chosenMarks.value = ranges;
    revealPosition(lines[index] ?? 1, ranges?.[4 * index + 1] ?? 1);
  };
  const row = (index: number) => (
    <button type="button" class="list-row" disabled={!isInEditor} onClick={() => reveal(index)}>
      <span>line {String(lines[index]).padEnd(String(lines.at(-1)).length, "\u00a0")}</span>
      <span>
        {clauseText((clauses[index] ?? NONE).subarray(0, MOST_LITERALS_SHOWN), answer.names)}
      </span>
    </button>
  );
  if (clauses.length === 0) return null;
  return (
    <>
      <VirtualList
        label={label}
        count={clauses.length}
        rowHeight={26}
        mostRowsShown={7}
        row={row}
      />
      {isInEditor && (
        <p class="muted">
          {editorMarks.value === ranges ? (
            "Marked in the editor."
          ) : (
            <button type="button" class="link" onClick={() => reveal(0)}>
              Mark in the editor
            </button>
          )}
        </p>
      )}
    </>
  );
}
