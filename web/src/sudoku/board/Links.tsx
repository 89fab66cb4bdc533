import type { SudokuPlacement } from "clausal";
import { spotsOf } from "../../boards/sudoku/digits";
import {
  arrowheadAt,
  cornerOf,
  distance,
  heading,
  moved,
  type Point,
} from "../../boards/sudoku/geometry";
import { size } from "../grid";
import type { Picture } from "../play/picture";
import { isCaged } from "./scene";

/** With more arrows than this, all of them are drawn faintly until the player steps through them. */
const MOST_BOLD_LINKS = 16;

/** It bows, so that it does not run over the candidates that lie in line with its ends. */
function curve(from: Point, to: Point): { shaft: string; head: string } {
  const [length, along] = [distance(from, to), heading(from, to)];
  const bend = moved(
    moved(from, along, length / 2),
    [along[1], -along[0]],
    Math.min(0.2 + length * 0.08, 0.6),
  );
  const start = moved(from, heading(from, bend), 0.15);
  const tip = moved(to, heading(to, bend), 0.17);
  return {
    shaft: `M${start.join(" ")}Q${bend.join(" ")} ${tip.join(" ")}`,
    head: arrowheadAt(tip, heading(bend, to), 0.08),
  };
}

/** An arrow is solid where it makes a candidate true, and dashed where it makes one false. */
export function Links({ links, latest, masks }: Picture) {
  const pointOf = ({ cell, digit }: SudokuPlacement) => {
    const spots = spotsOf(masks.get(cell) ?? 0, size.value, isCaged.value);
    const spot = spots.find((one) => one.digit === digit);
    return moved(cornerOf(cell, size.value), spot?.at ?? [0.5, 0.5]);
  };
  return (
    <>
      {links.map((link, index) => {
        const isFaint = latest ? link !== latest : links.length > MOST_BOLD_LINKS;
        const curves = link.from.map((from) => curve(pointOf(from), pointOf(link.to)));
        return (
          <g key={index} class={`chain-link ${isFaint ? "faint" : ""}`}>
            <path
              class={link.isStrong ? "" : "weak"}
              d={curves.map(({ shaft }) => shaft).join("")}
            />
            <path d={curves.map(({ head }) => head).join("")} />
          </g>
        );
      })}
    </>
  );
}
