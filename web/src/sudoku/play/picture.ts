// What the board shows of a hint at each of its stages.

import type {
  CandidateRole,
  SudokuLink,
  SudokuMistake,
  SudokuPlacement,
  SudokuStep,
} from "clausal";
import { bitOf } from "../../boards/sudoku/digits";
import type { Rule } from "../../boards/sudoku/rule-kind";
import { cellsOf } from "../../boards/sudoku/rules";
import type { Stage } from "../../ui/hint-stages";

export interface Lesson {
  about: { step: SudokuStep } | { mistake: SudokuMistake };
  stage: Stage;
  /** Of every cell, before the move. */
  candidates: number[];
  /** The link that the player has stepped to. Without one, the whole argument is shown. */
  link?: number;
}

export interface Tag extends SudokuPlacement {
  role: CandidateRole | "placed" | "removed";
}

export interface Picture {
  areas: { role: "look" | "house" | "crossed" | "used"; cells: number[] }[];
  causes: number[];
  wrong: number[];
  /** The candidates of the cells that take part. */
  masks: Map<number, number>;
  /** Of two on one candidate, the later counts, but a supposition still shows behind it. */
  tags: Tag[];
  links: SudokuLink[];
  /** The link that is being read. */
  latest?: SudokuLink;
  rules: Rule[];
}

const empty = (): Picture => ({
  areas: [],
  causes: [],
  wrong: [],
  masks: new Map(),
  tags: [],
  links: [],
  rules: [],
});

/** Part of the way through a chain, only what its links have reached is true or false yet. */
function tagsUpTo({ candidates }: SudokuStep, links: SudokuLink[]): Tag[] {
  const sources = links.flatMap(({ from }) => from);
  const isReached = ({ cell, digit, role }: Tag) =>
    role === "pattern" ||
    role === "assumed" ||
    sources.some((source) => source.cell === cell && source.digit === digit);
  return [
    ...candidates.filter(isReached),
    ...links.map(({ to, isStrong }): Tag => ({ ...to, role: isStrong ? "on" : "off" })),
  ];
}

function stepPicture(step: SudokuStep, lesson: Lesson, rules: readonly Rule[]): Picture {
  const { stage, link, candidates } = lesson;
  const isWhole = link === undefined;
  const links = isWhole ? step.links : step.links.slice(0, link + 1);
  const tags: Tag[] = isWhole ? [...step.candidates] : tagsUpTo(step, links);
  if (stage === "move" && isWhole) {
    for (const role of ["removed", "placed"] as const)
      tags.push(...step[role].map((placement) => ({ ...placement, role })));
  }
  const used = step.rules.flatMap((index) => rules[index] ?? []);
  const areas: Picture["areas"] = [
    ...step.crossed.map(({ cells }) => ({ role: "crossed" as const, cells })),
    ...step.houses.map(({ cells }) => ({ role: "house" as const, cells })),
    ...used.map((rule) => ({ role: "used" as const, cells: cellsOf(rule) })),
  ];
  const masks = new Map(
    areas.flatMap(({ cells }) => cells).map((cell) => [cell, candidates[cell] ?? 0]),
  );
  const named = [...step.candidates, ...step.links.flatMap(({ from, to }) => [...from, to])];
  for (const { cell, digit } of [...named, ...tags])
    masks.set(cell, (masks.get(cell) ?? candidates[cell] ?? 0) | bitOf(digit));
  const latest = isWhole ? undefined : links.at(-1);
  return { areas, causes: step.causes, wrong: [], masks, tags, links, latest, rules: used };
}

export function pictureOf(lesson: Lesson, rules: readonly Rule[]): Picture {
  const { about, stage } = lesson;
  if (stage === "look") {
    const { lookCells } = "step" in about ? about.step : about.mistake;
    return { ...empty(), areas: [{ role: "look", cells: lookCells }] };
  }
  if ("step" in about) return stepPicture(about.step, lesson, rules);
  const cells = [about.mistake.cell];
  return stage === "reason"
    ? { ...empty(), wrong: cells }
    : { ...empty(), areas: [{ role: "look", cells }] };
}
