import type { Outline, TrailEntry } from "clausal";
import { CROWN } from "../../boards/crown";
import { Regions } from "../../boards/queens/Regions";
import { regionsInComment } from "../../boards/queens/rows";
import { bordersOf, RuleDrawings, viewBoxOf } from "../../boards/sudoku/RuleDrawings";
import type { Rule } from "../../boards/sudoku/rule-kind";
import { rulesInComment } from "../../boards/sudoku/rules-comment";

export interface Puzzle {
  size: number;
  isSudoku: boolean;
  rules: Rule[];
  regions?: string[];
  /** By variable; a queen has the digit 0. */
  places: Map<number, { x: number; y: number; digit: number }>;
}

/** Clauses from the sudoku and queens views are known by their names: r3c5=7, or r3c5. */
export function puzzleOf({ names = {} }: Outline, text: string): Puzzle | undefined {
  const places: Puzzle["places"] = new Map();
  let [size, isSudoku] = [0, false];
  for (const [variable, name] of Object.entries(names)) {
    const [, row, column, digit] = name.match(/^r(\d\d?)c(\d\d?)(?:=(\d\d?))?$/) ?? [];
    if (!row) return undefined;
    places.set(Number(variable), {
      x: Number(column) - 1,
      y: Number(row) - 1,
      digit: Number(digit ?? 0),
    });
    size = Math.max(size, Number(row));
    isSudoku = digit !== undefined;
  }
  return size > 0 && places.size === size ** (isSudoku ? 3 : 2)
    ? {
        size,
        isSudoku,
        rules: isSudoku ? rulesInComment(text) : [],
        places,
        regions: regionsInComment(text, size),
      }
    : undefined;
}

export function PuzzleBoard({
  puzzle: { size, isSudoku, rules, places, regions },
  trail,
}: {
  puzzle: Puzzle;
  trail: TrailEntry[];
}) {
  const lines = Array.from({ length: size + 1 }, (_, at) => `M${at} 0V${size}M0 ${at}H${size}`);
  const borders = isSudoku ? bordersOf({ size, rules }) : `M0 0H${size}V${size}H0Z`;
  const piece = ({ literal, isDecision, level }: TrailEntry) => {
    const place = places.get(Math.abs(literal));
    if (!place || (literal < 0 && isSudoku)) return null;
    return (
      <g
        key={literal}
        class={literal < 0 ? "ruled-out" : isDecision ? "decided" : level > 0 ? "implied" : "fixed"}
        transform={`translate(${place.x} ${place.y})`}
      >
        {isDecision && literal > 0 && (
          <rect x={0.06} y={0.06} width={0.88} height={0.88} rx={0.12} />
        )}
        {literal < 0 ? (
          <circle cx={0.5} cy={0.5} r={0.07} />
        ) : isSudoku ? (
          <text transform="translate(.5 .5) scale(.04)">{place.digit}</text>
        ) : (
          <path d={CROWN} />
        )}
      </g>
    );
  };
  return (
    <div class="pane">
      <h2>Board</h2>
      <svg
        class="puzzle-board"
        viewBox={viewBoxOf({ size, rules })}
        role="img"
        aria-label="The board under the current assignment"
      >
        <RuleDrawings size={size} rules={rules} />
        <path class="thin" d={lines.join("")} />
        <path class="thick" d={borders} />
        {regions && <Regions rows={regions} />}
        {trail.map(piece)}
      </svg>
    </div>
  );
}
