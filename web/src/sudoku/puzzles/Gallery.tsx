import { blankPuzzle } from "../stored";
import PUZZLES from "./gallery.json";
import { generating } from "./generating";
import { openPuzzle } from "./opening";
import { Still } from "./Still";

export function Gallery() {
  return (
    <ul class="sudoku-gallery">
      {PUZZLES.map(({ grade, ...puzzle }) => (
        <li key={puzzle.title}>
          <button
            type="button"
            onClick={() => {
              generating.cancel();
              openPuzzle({ ...blankPuzzle(puzzle.size), ...puzzle }, `Opened “${puzzle.title}”.`);
              scrollTo(0, 0);
            }}
          >
            <Still {...puzzle} />
            <strong>{puzzle.title}</strong> <span class="muted">{grade}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
