import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { benchmarkFormulas } from "./formulas.js";
import { benchmarkHints } from "./hints.js";
import { benchmarkLimits } from "./limits.js";
import { benchmarkOpb } from "./opb.js";
import { benchmarkPage } from "./page.js";
import { benchmarkGraphs, benchmarkProblems } from "./problems.js";
import { benchmarkPuzzles } from "./puzzles.js";
import { benchmarkReduction } from "./reduction.js";
import { benchmarkRegions } from "./regions.js";
import { benchmarkScaling } from "./scaling.js";
import { benchmarkVariants } from "./variants.js";
import { benchmarkCores, benchmarkValues } from "./workbench.js";

const HELP = `Usage: scripts/bench [FOLDER] [options]

Solves the .cnf files under FOLDER, each subfolder being a group, and prints PAR-2 per solver.
Without a folder it uses generated formulas, and runs the other benchmarks that need no data.

  --solvers LIST     of wasm, native, cadical, minisat, logic-solver (default: the first four);
                     native-NAME is native without the technique NAME, or several joined by +;
                     native:N and wasm:N have N threads;
                     a path is another build, of the command or of the package's index.js
  --time-limit S     seconds per run (default 20)
  --shuffles N       solve N copies of each file, with variables renamed and another seed
  --jobs N           runs at a time (default 1)
  --only PART        formulas, puzzles, scaling, limits, page, reduction or problems;
                     opb, graphs, maxsat, count, projected or variants, for a FOLDER that lists its
                     files and their answers in an expected.tsv; cores, for a FOLDER of .cnf files;
                     regions, for a FOLDER of queens boards; or hints, for one list in --sudoku
  --sudoku PATH      a folder of puzzle files, or for reduction one list, to use in place of generated ones
  --cactus FILE      write a cactus plot as SVG`;

const text = { type: "string" };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    help: { type: "boolean" },
    solvers: { ...text, default: "wasm,native,cadical,minisat" },
    "time-limit": { ...text, default: "20" },
    shuffles: { ...text, default: "0" },
    jobs: { ...text, default: "1" },
    only: text,
    sudoku: text,
    cactus: text,
  },
});
if (options.help) {
  console.log(HELP);
  process.exit(0);
}

const [folder] = positionals;
const wants = (part) => (options.only ? options.only === part : !folder || part === "formulas");
const scratch = mkdtempSync(join(tmpdir(), "clausal-bench-"));
console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
try {
  if (wants("formulas")) {
    await benchmarkFormulas({
      folder,
      scratch,
      solvers: options.solvers.split(","),
      limit: Number(options["time-limit"]),
      shuffles: Number(options.shuffles),
      jobs: Number(options.jobs),
      cactus: options.cactus,
    });
  }
  if (options.only === "opb")
    await benchmarkOpb(folder, scratch, Number(options["time-limit"]), Number(options.jobs));
  const racing = { limit: Number(options["time-limit"]), jobs: Number(options.jobs) };
  if (["maxsat", "count", "projected"].includes(options.only))
    await benchmarkValues(folder, options.only, scratch, racing);
  if (options.only === "cores") await benchmarkCores(folder, scratch, racing);
  if (wants("puzzles")) await benchmarkPuzzles(scratch, options.sudoku);
  if (wants("reduction")) await benchmarkReduction(scratch, folder, options.sudoku);
  if (options.only === "graphs") await benchmarkGraphs(folder, Number(options["time-limit"]));
  if (options.only === "regions") await benchmarkRegions(folder);
  if (options.only === "variants") benchmarkVariants(folder);
  if (options.only === "hints") await benchmarkHints(options.sudoku);
  if (wants("problems")) await benchmarkProblems();
  if (wants("scaling")) await benchmarkScaling(scratch);
  if (wants("limits")) await benchmarkLimits(scratch);
  if (wants("page")) await benchmarkPage(scratch);
} finally {
  rmSync(scratch, { recursive: true });
}
