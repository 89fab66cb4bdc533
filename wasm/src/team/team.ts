// A `solve` with several threads. The instance's own worker leads, and keeps the pool of clauses,
// the proof and the answer. This thread only starts and ends the helpers, and carries messages.

import { type Call, type Connect, type JobOptions, run } from "../calls/call.js";
import type { Connection } from "../calls/connection.js";
import { inputError } from "../calls/error.js";
import { checkRunOptions } from "../calls/options.js";
import { spareMemoryBytes } from "../calls/platform.js";
import type { SolveProgress, SolveResult } from "../generated/solving.js";
import type { HelperOptions } from "../generated/team.js";
import { Helper, reportLoss } from "./helper.js";

type TeamOptions = JobOptions<"solve"> & HelperOptions;
type SolveCall = Call<"solve"> & Required<Pick<Call<"solve">, "given">> & { options: TeamOptions };

let teams = 0;

/** Adds the helpers to `helpers`, unless `signal` is aborted first. */
async function enlist(
  lead: Connection,
  team: number,
  options: TeamOptions & { helperMemoryBytes: number },
  helpers: Helper[],
  signal: AbortSignal,
): Promise<void> {
  const { threads: members = 1, engine, seed, disable, proof: sharesProof = false } = options;
  const memoryBytes = Math.floor(Math.min(options.helperMemoryBytes, Number.MAX_SAFE_INTEGER));
  try {
    const { helpers: count, ...problem } = await run(() => lead, "team-enlist", {
      given: { team, memoryBytes },
      options: { signal },
      stopped: () => ({ helpers: 0, variables: 0, formula: new Int32Array() }),
    });
    while (helpers.length < count && !signal.aborted) {
      const helper = new Helper();
      helpers.push(helper);
      if (options.pause?.paused) helper.pause.pause();
      helper.serve({
        lead,
        team,
        options: { engine, seed, disable },
        given: { ...problem, helper: helpers.length, members, sharesProof },
        memoryLimitBytes: memoryBytes / count,
      });
    }
  } catch (error) {
    for (let helper = 1; helper < members; ++helper)
      await reportLoss(lead, team, helper, error, signal);
  }
}

/** `memoryLimitBytes` is that of the instance. */
export async function solveAsTeam(
  connect: Connect,
  call: SolveCall,
  memoryLimitBytes = spareMemoryBytes(),
): Promise<SolveResult> {
  checkRunOptions(call.options);
  const { helpAfterMs = 0, helperMemoryBytes = memoryLimitBytes, pause, signal } = call.options;
  for (const [name, value] of Object.entries({ helpAfterMs, helperMemoryBytes })) {
    if (typeof value !== "number" || !(value >= 0))
      throw inputError("bad-option", `${name} must be a number that is not negative`);
  }
  const options = { ...call.options, helperMemoryBytes };
  const team = ++teams;
  const helpers: Helper[] = [];
  const over = new AbortController();
  const dismiss = (): void => {
    over.abort();
    for (const helper of helpers) helper.dismiss();
  };
  const followPause = (): void => {
    for (const helper of helpers) helper.pause[pause?.paused ? "pause" : "resume"]();
  };
  signal?.addEventListener("abort", dismiss, { signal: over.signal });
  pause?.addEventListener("change", followPause, { signal: over.signal });

  let lead: Connection;
  let hasEnlisted = false;
  // The first progress comes after a slice, so an easy formula starts no worker.
  const onProgress = (progress: SolveProgress): void => {
    if (!hasEnlisted && progress.threads !== undefined && progress.timeMs >= helpAfterMs) {
      hasEnlisted = true;
      enlist(lead, team, options, helpers, over.signal);
    }
    options.onProgress?.(progress);
  };
  const connectLead = (): Connection => {
    lead = connect();
    return lead;
  };
  const led = { ...call, given: { ...call.given, team }, options: { ...options, onProgress } };
  return run(connectLead, "solve", led).finally(dismiss);
}
