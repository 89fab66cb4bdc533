// Calls a method of the package on a file, and prints the answer as the command would.

import { readFileSync } from "node:fs";
import { createClausal } from "clausal";

const [method, fileName] = process.argv.slice(2);
const clausal = await createClausal();
const started = performance.now();
const result = await clausal[method](readFileSync(fileName), { fileName });
console.error(`seconds ${(performance.now() - started) / 1000}`);
if (result.optimal) console.log(`o ${result.objective}\ns OPTIMUM FOUND`);
if (result.exact) console.log(`s mc ${result.count}`);
if (result.minimal) process.exitCode = 20;
