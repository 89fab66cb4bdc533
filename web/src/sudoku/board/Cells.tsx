// biome-ignore-all lint/a11y: the grid is SVG, so it needs roles

import { computed } from "@preact/signals";
import { bitOf, digitsOf } from "../../boards/sudoku/digits";
import { cornerOf, range } from "../../boards/sudoku/geometry";
import { cellsOf } from "../../boards/sudoku/rules";
import { Disc, Label } from "../../boards/sudoku/shapes";
import { description, mode, peers, rules, shape, size } from "../grid";
import { givenMasksOf } from "../play/edits";
import { Candidates, CentreMarks, CornerMarks } from "./Candidates";
import {
  type CellView,
  cellViews,
  type Ink,
  isCaged,
  litDigit,
  picture,
  wrongCells,
} from "./scene";
import { selection } from "./selection";

export function Digit({ digit, ink }: { digit: number; ink: Ink }) {
  return (
    <Label
      at={[0.5, 0.51]}
      height={ink === "implied" ? 0.5 : digit > 9 ? 0.54 : 0.62}
      class={`digit ${ink}`}
    >
      {digit}
    </Label>
  );
}

const givenMasks = computed(() => givenMasksOf(shape.value));

/** For each cell, the names of the rules that are drawn on it. */
const ruleNames = computed(() => {
  const names = range(size.value ** 2).map((): string[] => []);
  description.value?.rules.forEach(({ name }, index) => {
    const rule = rules.value[index];
    for (const cell of rule ? cellsOf(rule) : []) names[cell]?.push(name);
  });
  return names;
});

function describe(cell: number, { digit, ink, candidates, centre, corner }: CellView): string {
  const [x, y] = cornerOf(cell, size.value);
  const list = (lead: string, mask = 0) => mask > 0 && `${lead} ${digitsOf(mask).join(" ")}`;
  const parts = [
    digit ? `${digit}, ${ink}` : "blank",
    !digit && list("may be", candidates || (centre ? 0 : givenMasks.value[cell])),
    list("centre marks", centre),
    list("corner marks", corner),
    wrongCells.value.has(cell) && "in conflict",
  ];
  return `Row ${y + 1}, column ${x + 1}: ${parts.filter(Boolean).join(", ")}`;
}

export function Cells() {
  const [n, shown, lit] = [size.value, picture.value, litDigit.value];
  const selected = new Set(selection.value);
  const [only = -1] = selected.size === 1 && !shown && mode.value !== "edit" ? selected : [];
  const nearby = new Set(peers.value[only]);
  const cell = (index: number) => {
    const view = cellViews.value[index] as CellView;
    const isWrong = wrongCells.value.has(index);
    const small = view.candidates | view.corner | (view.centre || (givenMasks.value[index] ?? 0));
    const shades: [name: string, applies: boolean][] = [
      ["wrong", isWrong],
      ["same", lit > 0 && view.digit === lit],
      ["marked", !view.digit && (small & bitOf(lit)) > 0],
      ["near", nearby.has(index)],
    ];
    return (
      <g
        key={index}
        id={`cell-${index}`}
        role="gridcell"
        aria-label={describe(index, view)}
        aria-description={ruleNames.value[index]?.join(", ") || undefined}
        aria-selected={selected.has(index)}
        class={`cell ${shades.find(([, applies]) => applies)?.[0] ?? ""}`}
        transform={`translate(${cornerOf(index, n).join(" ")})`}
      >
        <rect class="ground" width={1} height={1} />
        {(isWrong || shown?.causes.includes(index)) && (
          <Disc class="ring" at={[0.5, 0.5]} radius={0.4} />
        )}
        {view.digit > 0 && <Digit {...view} />}
      </g>
    );
  };
  return (
    <>
      {range(n).map((row) => (
        <g key={row} role="row">
          {range(n).map((column) => cell(row * n + column))}
        </g>
      ))}
    </>
  );
}

/** They lie over the cells, whose labels say the same in words. */
export function SmallDigits() {
  const marks = { size: size.value, isCaged: isCaged.value, lit: litDigit.value };
  const tags = picture.value?.tags ?? [];
  return (
    <>
      {cellViews.value.map(
        ({ candidates, centre, corner }, cell) =>
          candidates + centre + corner > 0 && (
            <g key={cell} transform={`translate(${cornerOf(cell, marks.size).join(" ")})`}>
              <Candidates
                {...marks}
                mask={candidates}
                tags={tags.filter((tag) => tag.cell === cell)}
              />
              {centre > 0 && <CentreMarks {...marks} mask={centre} hasCorners={corner > 0} />}
              <CornerMarks {...marks} mask={corner} />
            </g>
          ),
      )}
    </>
  );
}
