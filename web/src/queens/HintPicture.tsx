import type { Square } from "clausal";
import { CROWN } from "../boards/crown";
import { allSquares, areaPath, borderPath, xOf, yOf } from "../boards/queens/outlines";
import { RegionLetters } from "../boards/queens/Regions";
import { type Game, toIndex } from "./game";
import type { ShownHint } from "./hinting";
import { Block } from "./pieces";

/** Dims what the hint is not about, and from the second press on draws its reasoning. */
export function HintPicture({ n, rows, hint, stage }: ShownHint & Pick<Game, "n" | "rows">) {
  const indices = (...lists: Square[][]) => lists.flat().map((square) => toIndex(n, square));
  const at = (square: number) => ({ x: xOf(n, square), y: yOf(n, square) });
  const shift = (square: number) => `translate(${xOf(n, square)} ${yOf(n, square)})`;
  const outline = (squares: number[]) => (
    <path
      class="hint-outline"
      d={borderPath(n, (square) => squares.includes(square) || undefined)}
    />
  );
  if (stage === "move") return outline(indices(hint.placed, hint.crossed, hint.cleared));

  const area = indices(hint.area);
  const lit = new Set(stage === "look" ? area : indices(hint.area, hint.related, hint.crossed));
  const chain = indices(hint.chain);
  const isFault = hint.cleared.length > 0;
  return (
    <>
      <path
        class="hint-veil"
        d={areaPath(
          n,
          allSquares(n).filter((square) => !lit.has(square)),
        )}
      />
      {outline(area)}
      {rows && <RegionLetters rows={rows} />}
      {stage === "reason" && (
        <g class="hint-reason">
          {indices(hint.spots)
            .filter((square) => !chain.includes(square))
            .map((square) => (
              <circle
                key={square}
                class={isFault ? "blame-ring" : "spot"}
                transform={shift(square)}
                cx={0.5}
                cy={0.5}
                r={isFault ? 0.62 : 0.17}
              />
            ))}
          {chain.length === 0 &&
            indices(hint.crossed).map((square) => (
              <Block key={square} {...at(square)} class="proposed" />
            ))}
          <polyline
            points={chain
              .map((square) => `${xOf(n, square) + 0.5},${yOf(n, square) + 0.5}`)
              .join(" ")}
          />
          {[...chain, ...indices(hint.placed)].map((square, link) => (
            <g key={square} class="supposed" transform={shift(square)}>
              <circle cx={0.5} cy={0.5} r={0.42} />
              <path d={CROWN} transform="translate(.1 .08) scale(.8)" />
              {chain.length > 1 && (
                <g class="link-number" transform="translate(.8 .2)">
                  <circle r={0.19} />
                  <text transform="scale(.025)">{link + 1}</text>
                </g>
              )}
            </g>
          ))}
        </g>
      )}
    </>
  );
}
