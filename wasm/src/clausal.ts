import type { Connect } from "./calls/call.js";
import { Connection } from "./calls/connection.js";
import { ClausalError, INSTANCE_CLOSED } from "./calls/error.js";
import type { CreateOptions } from "./calls/options.js";
import { classMethods } from "./subjects/classes.js";
import { cubeMethods } from "./subjects/cubes.js";
import { exampleMethods } from "./subjects/examples.js";
import { IncrementalSolver } from "./subjects/incremental.js";
import { inputMethods } from "./subjects/input.js";
import { logicMethods } from "./subjects/logic.js";
import { problemMethods } from "./subjects/problems.js";
import { queensMethods } from "./subjects/queens.js";
import { solvingMethods } from "./subjects/solving.js";
import { stepsMethods } from "./subjects/steps.js";
import { sudokuMethods } from "./subjects/sudoku.js";
import { workbenchMethods } from "./subjects/workbench.js";

/**
 * Starts a worker and loads the solver in it. Calls may overlap, and then take turns. An idle
 * instance does not keep Node alive.
 */
export async function createClausal(options: CreateOptions = {}) {
  let connection = new Connection(options);
  let isClosed = false;
  // A worker that has crashed or been ended is replaced when it is next needed.
  const connect: Connect = () => {
    if (isClosed) throw new ClausalError(INSTANCE_CLOSED);
    if (connection.hasEnded) connection = new Connection(options);
    return connection;
  };
  await connection.ready;
  return {
    ...inputMethods(connect),
    ...exampleMethods(connect),
    ...solvingMethods(connect, options.memoryLimitBytes),
    ...workbenchMethods(connect),
    ...cubeMethods(connect),
    ...stepsMethods(connect),
    ...logicMethods(connect),
    ...classMethods(connect),
    ...problemMethods(connect),
    ...sudokuMethods(connect),
    ...queensMethods(connect),

    createSolver: ({ seed }: { seed?: number } = {}): IncrementalSolver =>
      new IncrementalSolver(connect, seed),

    /** Ends the worker, and any that help it. Calls that are under way reject. */
    close(): void {
      isClosed = true;
      connection.end();
    },
  };
}

export type Clausal = Awaited<ReturnType<typeof createClausal>>;
