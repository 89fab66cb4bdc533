// biome-ignore-all lint/a11y: the grid is SVG, so it needs roles and the lower-case tabindex

import "./board.css";
import { useRef } from "preact/hooks";
import { areaOf, outlineOf } from "../../boards/sudoku/geometry";
import { GridLines, RuleDrawings, viewBoxOf } from "../../boards/sudoku/RuleDrawings";
import type { Rule } from "../../boards/sudoku/rule-kind";
import { cellsOf } from "../../boards/sudoku/rules";
import { allowedDigits } from "../../boards/sudoku/rules/allowed-digits";
import { useWindowEvent } from "../../ui/hooks";
import { previewShape, tool } from "../edit/drawing";
import { Guides } from "../edit/Guides";
import { rules, size } from "../grid";
import { isSolved } from "../play/coach";
import { Cells, SmallDigits } from "./Cells";
import { onKeyDown } from "./keyboard";
import { Links } from "./Links";
import { pointerHandlers } from "./pointer";
import { blamedRules, cellViews, picture } from "./scene";
import { cursor, select, selection } from "./selection";

function Area({ cells, class: name, inset }: { cells: number[]; class: string; inset: number }) {
  return (
    <g class={`area ${name}`}>
      <path class="inside" d={areaOf(cells, size.value)} />
      <path class="border" d={outlineOf(cells, size.value, inset)} />
    </g>
  );
}

function Rules({ only }: { only: "under" | "over" }) {
  const shape = previewShape.value;
  const used = picture.value?.rules ?? [];
  // A cell's given candidates make way for whatever else is written there.
  const isCovered = ({ kind, cells: [cell = 0] = [] }: Rule) => {
    const view = kind === allowedDigits.kind ? cellViews.value[cell] : undefined;
    return view && view.digit + view.candidates + view.centre + view.corner > 0;
  };
  const present = new Set(rules.value);
  const classOf = (rule: Rule) =>
    !present.has(rule) ? "pending" : used.length > 0 && !used.includes(rule) ? "aside" : "";
  const drawn = shape.rules.filter((rule) => !isCovered(rule));
  return <RuleDrawings size={shape.size} rules={drawn} only={only} classOf={classOf} />;
}

function Areas() {
  return (
    <>
      {picture.value?.areas.map(({ role, cells }, index) => (
        <Area key={index} class={role} cells={cells} inset={0.03} />
      ))}
      {blamedRules.value.map((rule, index) => (
        <Area key={index} class="blamed" cells={cellsOf(rule)} inset={0.03} />
      ))}
    </>
  );
}

function Selection() {
  return (
    <>
      <Area class="selection" cells={selection.value} inset={0.035} />
      <path class="cursor" d={outlineOf([cursor.value], size.value, 0.12)} />
    </>
  );
}

export function Board() {
  const board = useRef<SVGSVGElement>(null);
  useWindowEvent("keydown", (event) => board.current && onKeyDown(event, board.current));
  const isOnlyCursor = selection.value.length === 1 && selection.value[0] === cursor.value;
  const states = [
    isSolved.value && "solved",
    picture.value && "teaching",
    !isOnlyCursor && "roams",
  ];
  return (
    <svg
      ref={board}
      class={`sudoku-board ${states.filter(Boolean).join(" ")}`}
      viewBox={viewBoxOf(previewShape.value, tool.value?.outside !== undefined)}
      role="grid"
      aria-label="Sudoku grid"
      aria-multiselectable="true"
      aria-activedescendant={`cell-${cursor.value}`}
      tabindex={0}
      onFocus={({ currentTarget }) => {
        const isByTab = currentTarget.matches(":focus-visible:not(:active)");
        if (isByTab && selection.peek().length === 0) select([cursor.peek()]);
      }}
      {...pointerHandlers}
    >
      <g aria-hidden="true">
        <Rules only="under" />
        <GridLines {...previewShape.value} />
        <Areas />
      </g>
      <Cells />
      <g class="overlay" aria-hidden="true">
        <Selection />
        <Rules only="over" />
        <SmallDigits />
        <Guides />
        {picture.value && <Links {...picture.value} />}
      </g>
    </svg>
  );
}
