import type { RuleKind } from "../rule-kind";

const rising = (size: number) => `M0 ${size}L${size} 0`;
const falling = (size: number) => `M0 0L${size} ${size}`;

const diagonals = (kind: string, label: string, strokes: (typeof rising)[]): RuleKind => ({
  kind,
  label,
  isGenerated: true,
  Drawing: ({ size }) => (
    <path
      class="diagonals blue"
      d={strokes.map((stroke) => stroke(size)).join("")}
      stroke-width={0.03}
    />
  ),
});

export const diagonal = diagonals("diagonal", "Both diagonals", [rising, falling]);
export const risingDiagonal = diagonals("rising-diagonal", "Rising diagonal", [rising]);
export const fallingDiagonal = diagonals("falling-diagonal", "Falling diagonal", [falling]);
