import { signal } from "@preact/signals";
import { Button } from "../../ui/Button";
import { Folded } from "../../ui/Folded";
import { Settings } from "../play/Settings";
import { Export } from "./Export";
import { Gallery } from "./Gallery";
import { Generator } from "./Generator";
import { importPuzzles } from "./loading";
import { Print } from "./Print";

const pasted = signal("");

function PasteBox() {
  return (
    <>
      <textarea
        aria-label="Puzzle text"
        rows={5}
        spellcheck={false}
        placeholder="One line, nine lines, cells from a spreadsheet, many puzzles at once, or an f-puzzles or SudokuPad link"
        value={pasted.value}
        onInput={(event) => {
          pasted.value = event.currentTarget.value;
        }}
      />
      <div class="row">
        <Button onClick={() => importPuzzles(pasted.value)}>Load</Button>
        <span class="muted">Pasting straight onto the board works too.</span>
      </div>
    </>
  );
}

const PARTS = [
  ["Gallery of variants", Gallery],
  ["Difficulty and variants", Generator],
  ["Paste a puzzle", PasteBox],
  ["Print a sheet", Print],
  ["Export", Export],
  ["Settings and keys", Settings],
] as const;

export function MoreCard() {
  return (
    <section class="card" aria-label="More">
      {PARTS.map(([title, Part]) => (
        <Folded key={title} title={title}>
          <Part />
        </Folded>
      ))}
    </section>
  );
}
