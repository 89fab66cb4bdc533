// Solves one file through the public API, timed from before the file is read.

import { readFileSync } from "node:fs";

const [file, seed, threads = 1, build = "clausal"] = process.argv.slice(2);
const { createClausal } = await import(build);
const clausal = await createClausal();
console.error(`idle ${process.resourceUsage().maxRSS}`);
const started = performance.now();
const { status, optimal, objective } = await clausal.solve(readFileSync(file), {
  seed: Number(seed),
  threads: Number(threads),
});
console.error(`seconds ${(performance.now() - started) / 1000}`);
if (optimal) console.log(`o ${objective}\ns OPTIMUM FOUND`);
else console.log(status === "sat" ? "s SATISFIABLE" : "s UNSATISFIABLE");
process.exitCode = { sat: 10, unsat: 20 }[status];
