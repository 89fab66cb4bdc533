// What the drawings of rules and of digits are made of, in units of one cell.

import type { ComponentChildren } from "preact";
import { centreOf, type Point, pathThrough } from "./geometry";

/** Browsers round very small fonts, so text is set in the size that rules.css gives, and scaled. */
const FONT_PIXELS = 20;

interface LabelProps {
  at: Point;
  height: number;
  class?: string;
  children: ComponentChildren;
}

export function Label({ at, height, class: name = "", children }: LabelProps) {
  return (
    <text
      class={`board-label ${name}`}
      transform={`translate(${at.join(" ")}) scale(${height / FONT_PIXELS})`}
    >
      {children}
    </text>
  );
}

export function Disc({ at, radius, class: name }: { at: Point; radius: number; class: string }) {
  return <circle class={name} cx={at[0]} cy={at[1]} r={radius} />;
}

export function Square({ at, side, class: name }: { at: Point; side: number; class: string }) {
  return <rect class={name} x={at[0] - side / 2} y={at[1] - side / 2} width={side} height={side} />;
}

interface LineProps {
  cells: readonly number[];
  size: number;
  width: number;
  class: string;
}

/** Through the centres of the cells. On one cell it is a disc. */
export function Line({ cells, size, width, class: name }: LineProps) {
  if (cells.length === 0) return null;
  const d = `${pathThrough(cells.map((cell) => centreOf(cell, size)))}h0`;
  return <path class={`rule-line ${name}`} d={d} stroke-width={width} />;
}
