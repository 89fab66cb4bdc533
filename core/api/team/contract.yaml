# What the package passes between the worker that runs `solve` and those that help it. The arrays
# are parcels, as core/solver/team/parcel.hpp has them.
records:
  HelperOptions:
    help: With `threads`, the package's `solve` takes these too. They are about the workers that help the instance's own.
    fields:
      helpAfterMs:
        type: number?
        help: The helpers start only once the call has run this long.
      helperMemoryBytes:
        type: number?
        help: The most that all helpers may take together. The default is the instance's `memoryLimitBytes`, or else half of the machine's memory in Node, and a quarter in a browser.
  Enlistment:
    internal: true
    fields:
      helpers: { type: natural, help: How many may start. }
      variables: natural
      formula: ints
  # The edge takes required arrays only in one direction, so these are optional, but always there.
  HelperReport:
    internal: true
    fields:
      steps: { type: ints?, help: Its part of the proof. }
      clauses: { type: ints?, help: Those that it shares. }
      work:
        type: natural[]
        help: Its conflicts, decisions, propagations, restarts and flips so far.
      status: { type: Status, help: What it has found out. }
      method: { type: FastMethod, help: How it did so. }
      model: { type: ints?, help: 'It is empty unless the status is "sat".' }
  RelayedClauses:
    internal: true
    fields:
      clauses: { type: ints?, help: They are absent once the search is over. }

jobs:
  team-enlist:
    help: Asks a running `solve` for its clauses, and for how many helpers the memory will do.
    lean: true
    arguments: { team: natural, memoryBytes: natural }
    result: Enlistment
  team-relay:
    help: Gives a running `solve` a helper's report, and takes the clauses of the others for it.
    lean: true
    subject: HelperReport
    arguments: { team: natural, helper: natural }
    result: RelayedClauses
  team-loss:
    help: Tells a running `solve` that a helper has failed.
    lean: true
    arguments: { team: natural, helper: natural, isOutOfMemory: bool }
  helper:
    help: Searches as a helper until its worker is ended. A worker has at most one.
    lean: true
    extends: [EngineOptions]
    arguments:
      helper: natural
      members: natural
      sharesProof: bool
      variables: natural
      formula: ints
  helper-report:
    help: Gives this worker's helper the clauses of the others, and takes its report.
    lean: true
    arguments: { clauses: ints }
    result: HelperReport
