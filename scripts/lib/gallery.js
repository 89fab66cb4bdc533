// Writes the sudoku gallery to the file that is named. See scripts/gallery.

import { writeFileSync } from "node:fs";
import { createClausal } from "../../dist/index.js";

const RECIPES = [
  { title: "Small killer", size: 6, scatter: ["cage"], grade: "easy" },
  { title: "Killer", scatter: ["cage"], grade: "medium" },
  { title: "Jigsaw", size: 7, scatter: ["jigsaw"], grade: "medium" },
  { title: "Thermometers", scatter: ["thermometer"], grade: "medium" },
  { title: "Arrows", scatter: ["arrow"], grade: "medium" },
  { title: "Kropki", scatter: ["difference", "ratio"], grade: "medium" },
  { title: "Whispers and renban", scatter: ["whispers", "renban"], grade: "medium" },
  { title: "Sandwich", scatter: ["sandwich"], grade: "hard" },
  {
    title: "Little killer X",
    rules: [{ kind: "diagonal" }],
    scatter: ["little-killer"],
    grade: "hard",
  },
  { title: "Knight’s XV", rules: [{ kind: "anti-knight" }], scatter: ["xv"], grade: "medium" },
  { title: "Region sums", size: 8, scatter: ["region-sum", "odd", "even"], grade: "medium" },
  { title: "Quadruples", scatter: ["quadruple", "between"], grade: "expert" },
];

const isEmptyList = (value) => Array.isArray(value) && value.length === 0;

const clausal = await createClausal();
const puzzles = [];
for (const [index, { title, size = 9, ...recipe }] of RECIPES.entries()) {
  const { cells, rules, grade } = await clausal.generateSudoku({
    size,
    seed: index + 1,
    ...recipe,
  });
  const { status } = await clausal.sudokuSolutions({ size, rules, cells });
  if (status !== "unique") throw new Error(`"${title}" has the status ${status}`);
  console.error(
    `${title}: ${grade}, ${cells.filter(Boolean).length} givens, ${rules.length} rules`,
  );
  puzzles.push({ title, grade, size, givens: cells, rules });
}
const text = JSON.stringify(puzzles, (_, value) => (isEmptyList(value) ? undefined : value));
writeFileSync(process.argv[2], text);
