import { run } from "../calls/call.js";
import { Connection } from "../calls/connection.js";
import { ClausalError } from "../calls/error.js";
import { PauseController } from "../calls/pause.js";
import type { Jobs } from "../generated/jobs.js";
import type { EngineOptions } from "../generated/solving.js";
import type { HelperReport } from "../generated/team.js";

export interface Assignment {
  /** The worker that runs the `solve`, and the number of its team there. */
  lead: Connection;
  team: number;
  options: EngineOptions;
  given: Jobs["helper"]["arguments"];
  memoryLimitBytes: number;
}

/**
 * One more worker for a `solve`. Each time that it reports progress, its report goes to the lead,
 * and the others' clauses come back. Only one such message is under way at a time, so none queue
 * up, and a paused helper sends none.
 */
export class Helper {
  readonly pause = new PauseController();
  readonly #dismissal = new AbortController();
  #worker: Connection | undefined;
  /** What ended its search. A message that was under way then fails too, and says less. */
  #failure: unknown;

  /** Works until it is dismissed, has failed, or is no longer needed. It never rejects. */
  async serve(assignment: Assignment): Promise<void> {
    const { lead, team, given } = assignment;
    try {
      await this.#trade(assignment);
    } catch (error) {
      await reportLoss(lead, team, given.helper, this.#failure ?? error, this.#dismissal.signal);
    }
    this.dismiss();
  }

  /** Ends the worker at once, whatever it is doing. */
  dismiss(): void {
    this.#dismissal.abort();
    this.#worker?.end();
  }

  async #trade({ lead, team, options, given, memoryLimitBytes }: Assignment): Promise<void> {
    const worker = new Connection({ lean: true, memoryLimitBytes });
    this.#worker = worker;
    let wake = (): void => {};
    const searching = { ...options, pause: this.pause, onProgress: () => wake() };
    run(() => worker, "helper", { given, options: searching, stopped: () => ({}) }).catch(
      (error) => {
        this.#failure = error;
        wake();
      },
    );
    const { signal } = this.#dismissal;
    for (let clauses: Int32Array | undefined = new Int32Array(); clauses; ) {
      if (!this.#failure)
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      if (this.#failure) throw this.#failure;
      const report: HelperReport = await run(() => worker, "helper-report", { given: { clauses } });
      ({ clauses } = await run(() => lead, "team-relay", {
        given: { team, helper: given.helper },
        subject: report,
        options: { signal },
        stopped: () => ({}),
      }));
      if (report.status !== "unknown") return;
    }
  }
}

/** Does nothing once `signal` is aborted. If the lead has failed too, its own call says so. */
export async function reportLoss(
  lead: Connection,
  team: number,
  helper: number,
  error: unknown,
  signal: AbortSignal,
): Promise<void> {
  const isOutOfMemory = error instanceof ClausalError && error.kind === "memory";
  await run(() => lead, "team-loss", {
    given: { team, helper, isOutOfMemory },
    options: { signal },
    stopped: () => ({}),
  }).catch(() => {});
}
