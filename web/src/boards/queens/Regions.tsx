import "./regions.css";
import { allSquares, areaPath, borderPath, pieceStarts, xOf, yOf } from "./outlines";
import { LETTERS } from "./rows";

/** The first nine are those of the coloured squares that the core's reader gives these letters. */
const COLOURS = `#8f5cf0 #ff8a1f #3d8bff #35b845 #c9cdd4 #ff4a3d #f2d600 #9c6236 #5c6470
  #ff5fb8 #00bfb0 #a5d610 #4a4fd8 #5fd9ff #c22fc9 #7d8a1c #b81f4f #1f7f9c
  #e8b878 #17794a #d1a3ff #c99700 #8affc1 #ffa8a0 #7fa0b8 #703d78`.split(/\s+/);

/** For an element whose `--region-fill` is to be the region's colour in the present theme. */
export const regionStyle = (letter: string) => ({ "--region": COLOURS[LETTERS.indexOf(letter)] });

/** Regions differ by colour, by outline, and by the letter in the corner of each piece. */
export function Regions({ rows }: { rows: readonly string[] }) {
  const [n, letters] = [rows.length, rows.join("")];
  return (
    <>
      {[...new Set(letters)].map((letter) => (
        <path
          key={letter}
          class="region"
          style={regionStyle(letter)}
          d={areaPath(
            n,
            allSquares(n).filter((square) => letters[square] === letter),
          )}
        />
      ))}
      <path class="region-grid" d={borderPath(n, (square) => square)} />
      <path
        class="region-borders"
        d={borderPath(n, (square) => letters[square])}
        style={{ strokeWidth: `${0.035 + n / 300}px` }}
      />
      <RegionLetters rows={rows} />
    </>
  );
}

export function RegionLetters({ rows }: { rows: readonly string[] }) {
  const [n, letters] = [rows.length, rows.join("")];
  return (
    <>
      {pieceStarts(rows).map((square) => (
        <text
          key={square}
          class="region-letter"
          transform={`translate(${xOf(n, square) + 0.09} ${yOf(n, square) + 0.08}) scale(${Math.min(0.03, 0.013 + n / 1000)})`}
          y={8.5}
        >
          {letters[square]}
        </text>
      ))}
    </>
  );
}
