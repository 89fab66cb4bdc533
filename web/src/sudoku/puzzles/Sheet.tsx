// What goes on paper. It lies beside the page, which print.css hides while there is a sheet.

import "./print.css";
import type { SudokuDescription } from "clausal";
import { render } from "preact";
import { listed } from "../../ui/format";
import type { Puzzle } from "../stored";
import { Sample } from "./RulesCard";
import { Still } from "./Still";
import { classicSentence, sentencesOf, titleOf } from "./words";

export interface Printed {
  puzzle: Puzzle;
  described: SudokuDescription | undefined;
}

function Figure({ puzzle, described }: Printed) {
  const { author, ruleset, ignored } = puzzle;
  return (
    <figure>
      <h2>
        {titleOf(puzzle)}
        {author && `, by ${author}`}
      </h2>
      <Still {...puzzle} />
      <figcaption>
        <p>{classicSentence(puzzle)}</p>
        {sentencesOf(puzzle, described).map(({ kind, text }) => (
          <p key={kind.kind}>
            <Sample {...kind} /> {text}
          </p>
        ))}
        {ruleset && <p>{ruleset}</p>}
        {ignored.length > 0 && <p>This sheet leaves out {listed(ignored)}.</p>}
      </figcaption>
    </figure>
  );
}

const sheet = document.createElement("div");

export const hasSheet = (): boolean => sheet.isConnected;

export function layOutSheet(puzzles: Printed[], perPage: number): void {
  sheet.className = `print-sheet per-page-${perPage}`;
  render(
    puzzles.map((printed, index) => <Figure key={index} {...printed} />),
    sheet,
  );
  document.body.append(sheet);
}

export function dropSheet(): void {
  sheet.remove();
}
