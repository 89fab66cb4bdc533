import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { xOf, yOf } from "../boards/queens/outlines";
import { Regions } from "../boards/queens/Regions";
import { cellAt, movedCell } from "../ui/grid-keys";
import { BoardMarks } from "./BoardMarks";
import { brush, crossesItself, game, isPainting, strokeFrom, tap, toggle } from "./board";
import { isAttacked, isSolved, regionAt, ruledOut, toSquare } from "./game";
import { Gestures } from "./gestures";
import { HintPicture } from "./HintPicture";
import { dismissHint, shownHint } from "./hinting";
import { Block, MOST_SQUARES_CHEQUERED, Squares } from "./pieces";
import { analysis, shownColumns } from "./solving";

/** How many squares fill the width when zoomed in. */
export const ZOOMED_SQUARES = 20;
export const isZoomed = signal(false);
export const showsAttacks = signal(true);
const cursor = signal(0);
const hovered = signal<number | undefined>(undefined);

/** While a solution hides the player's marks, a press only brings those back. */
function act(square: number, move: (square: number) => void): void {
  cursor.value = square;
  const { isShown } = analysis.peek();
  if (game.peek().rows && isShown.peek() && !isPainting.peek()) isShown.value = false;
  else move(square);
}

function cross(square: number): void {
  if (!isPainting.peek()) toggle(square, "blocked");
}

const gestures = new Gestures({
  onTap: (square) => act(square, tap),
  onOtherTap: (square) => act(square, cross),
  onDrag: strokeFrom,
});

function onKeyDown(event: KeyboardEvent, focused: number): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const moved = movedCell(event, focused, game.peek().n);
  const key = event.key.toUpperCase();
  if (moved !== undefined) cursor.value = hovered.value = moved;
  else if (key === " " || key === "ENTER") act(focused, tap);
  else if (isPainting.peek() && /^[A-Z]$/.test(key)) {
    brush.value = key;
    tap(focused);
  } else if (key === "X") act(focused, cross);
  else if (key === "Q") act(focused, (square) => toggle(square, "queens"));
  else if (key === "ESCAPE") dismissHint();
  else return;
  event.preventDefault();
}

/** The row, column and diagonals through a square, from edge to edge. */
function linesThrough(n: number, square: number): string {
  const [x, y] = [xOf(n, square) + 0.5, yOf(n, square) + 0.5];
  return `M0 ${y}H${n}M${x} 0V${n}M${x - n} ${y - n}l${2 * n} ${2 * n}M${x + n} ${y - n}l${-2 * n} ${2 * n}`;
}

/** A dot on each square that the user's queens attack; on a crowded view, their lines instead. */
function Attacks({ across }: { across: number }) {
  const { n, queens } = game.value;
  if (n > 40)
    return (
      <path
        class="attack-lines"
        d={queens.map((queen) => linesThrough(n, queen)).join("")}
        stroke-width={across > 40 ? 1 : 2}
      />
    );
  return (
    <path
      class="attack-dots"
      d={ruledOut(game.value)
        .map((square) => `M${xOf(n, square) + 0.5} ${yOf(n, square) + 0.5}h0`)
        .join("")}
    />
  );
}

/** A hint takes for granted what the queens rule out, so that is shown with it. */
function RuledOut({ across }: { across: number }) {
  const { n, rows } = game.value;
  const isHinting = shownHint.value !== undefined;
  if (!rows) return showsAttacks.value || isHinting ? <Attacks across={across} /> : null;
  if (shownColumns.value || !(crossesItself.value || isHinting)) return null;
  return (
    <>
      {ruledOut(game.value).map((square) => (
        <Block key={square} x={xOf(n, square)} y={yOf(n, square)} class="automatic" />
      ))}
    </>
  );
}

function describe(square: number): string {
  const { n, queens, blocked } = game.value;
  const { row, column } = toSquare(n, square);
  const region = regionAt(game.value, square);
  const contents: [string, boolean][] = [
    ["your queen", queens.includes(square)],
    ["blocked", blocked.includes(square)],
    ["the solver’s queen", shownColumns.value?.[row - 1] === column],
    ["attacked", isAttacked(game.value, square)],
  ];
  const place = `Row ${row}, column ${column}${region ? `, region ${region}` : ""}`;
  return `${place}: ${contents.find(([, applies]) => applies)?.[0] ?? "free"}`;
}

function Pointer() {
  const { n, rows } = game.value;
  const square = hovered.value;
  if (rows || !showsAttacks.value || square === undefined || square >= n * n) return null;
  return <path class="hover-lines" d={linesThrough(n, square)} />;
}

/** On a large board, nobody can count the rows up to a square. */
function Readout() {
  const { n, rows } = game.value;
  const square = hovered.value;
  if (rows || n <= ZOOMED_SQUARES) return null;
  return (
    <p class="readout muted">
      {square !== undefined && square < n * n
        ? describe(square)
        : n > MOST_SQUARES_CHEQUERED && !isZoomed.value
          ? "The lines are ten squares apart. Zoom in to see single squares."
          : `${n} × ${n} squares`}
    </p>
  );
}

export function Chessboard() {
  const { n, rows } = game.value;
  const across = isZoomed.value && !rows ? Math.min(n, ZOOMED_SQUARES) : n;
  const focused = Math.min(cursor.value, n * n - 1);
  const cursorMark = useRef<SVGRectElement>(null);
  useEffect(() => {
    if (across < n && focused >= 0)
      cursorMark.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [across, n, focused]);
  const looks = [
    rows && "with-regions",
    across < n && "zoomed",
    isSolved(game.value) && "finished",
  ];

  return (
    <div class="board-frame">
      <div class="chessboard-window">
        <svg
          class={`chessboard ${looks.filter(Boolean).join(" ")}`}
          viewBox={`0 0 ${n} ${n}`}
          style={{ width: `${(100 * n) / across}%` }}
          role="application"
          aria-label={`${rows ? "Board with regions" : "Chessboard"}, ${n} by ${n}`}
          tabindex={0}
          onKeyDown={(event) => onKeyDown(event, focused)}
          onPointerDown={(event) => gestures.down(event, n)}
          onPointerMove={(event) => {
            hovered.value = event.pointerType === "mouse" ? cellAt(event, n) : undefined;
            gestures.move(event, n);
          }}
          onPointerUp={(event) => gestures.up(event)}
          onPointerCancel={() => gestures.cancel()}
          onContextMenu={(event) => gestures.menu(event, n)}
          onPointerLeave={() => {
            hovered.value = undefined;
          }}
        >
          {rows ? <Regions rows={rows} /> : <Squares n={n} across={across} />}
          <Pointer />
          {!isPainting.value && <RuledOut across={across} />}
          {!isPainting.value && <BoardMarks across={across} />}
          {shownHint.value && !isSolved(game.value) && (
            <HintPicture n={n} rows={rows} {...shownHint.value} />
          )}
          <rect
            ref={cursorMark}
            class="cursor"
            x={xOf(n, focused)}
            y={yOf(n, focused)}
            width={1}
            height={1}
          />
        </svg>
      </div>
      <Readout />
      <span class="visually-hidden" aria-live="polite">
        {describe(focused)}
      </span>
    </div>
  );
}
