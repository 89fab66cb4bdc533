enums:
  QueensTechnique:
    help: The kind of a hint. A line is a row or a column.
    cpp: { name: queens::Technique, include: problems/queens/step.hpp }
    values:
      clash: Two queens break a rule.
      mistake: Some queens and crosses are in no solution.
      last-square: A row, a column or a region has one square left.
      region-in-line: What is left of a region lies in one line.
      line-in-region: What is left of a line lies in one region.
      regions-in-lines: What is left of some regions lies in as many lines.
      lines-in-regions: What is left of some lines lies in as many regions.
      lines-in-lines: What is left of some rows lies in as many columns, or the reverse.
      no-room: A queen on a square would leave a line or a region no square.
      chain: A queen on a square would force a few others, and then leave too little room.
      search: The solver found that the move is forced, and has no short reason.
      choice: The move leads to a solution, but so does another.

records:
  Square:
    help: Both count from 1.
    fields: { row: int, column: int }
  QueensChoices:
    extends: [AtMostOneOptions]
    fields:
      n:
        type: int?
        internal: true
        flag: N
        help: The size of a board without regions.
      regions:
        type: string[]?
        internal: true
      queens:
        type: Square[]
        default: []
        help: The squares that must have a queen.
      blocked:
        type: Square[]
        default: []
        help: The squares that must not.
  BlamedSquares:
    fields:
      queens: Square[]
      blocked: Square[]
      minimal: { type: bool, help: None of them can be left out. }
  QueensResult:
    fields:
      status: Status
      columns:
        type: int[]?
        help: The column of each row's queen, from 1.
      blamed:
        type: BlamedSquares?
        help: With "unsat", choices that cannot hold together. There are none if the empty board is impossible.
  QueensCount:
    help: The counts are lower bounds unless `exact`.
    fields:
      count: natural
      upToSymmetry:
        type: natural
        help: Solutions that are turns or reflections of each other count once.
      exact: bool
  QueensSolution:
    internal: true
    fields:
      columns: int[]
  RegionsCount:
    help: The count is a lower bound unless `exact`. Counting ends at 2^53 - 1.
    fields: { count: natural, exact: bool }
  RegionsFile:
    extends: [Understanding]
    fields:
      regions:
        type: string[]
        help: The rows of the board, with a capital letter for the region of each square.
      warnings: InputWarning[]
  GeneratedRegions:
    fields:
      regions:
        type: string[]?
        help: The rows of the board. A call that was stopped has none.
  QueensHint:
    fields:
      technique: QueensTechnique
      title: { type: string, help: The technique in a player's words. }
      look: { type: string, help: "Where to look, as a sentence." }
      sentence: { type: string, help: The reasoning. }
      move: { type: string, help: "What to do, as a sentence." }
      area: { type: "Square[]", help: The squares that `look` speaks of. }
      related:
        type: Square[]
        help: The squares of the other lines and regions that `sentence` names.
      spots:
        type: Square[]
        help: The squares that the reasoning rests on, which are those left for a queen, or the marks at fault.
      chain:
        type: Square[]
        help: A supposed queen, and then those that it would force, in order.
      placed: { type: "Square[]", help: The move puts a queen on these. }
      crossed: { type: "Square[]", help: The move crosses these out. }
      cleared: { type: "Square[]", help: The move takes the queen or the cross off these. }
  QueensHintResult:
    help: The status is that of the board with the given queens and crosses. There is no hint if they solve it, or if even the empty board has no solution.
    fields:
      status: Status
      hint: QueensHint?

jobs:
  place-queens:
    call: queens(board, options)
    help: Places the queens, or finds the choices to blame. A board is a number n for the classic puzzle, or the rows of a board with regions, as `readRegions` gives them.
    extends: [QueensChoices]
    result: QueensResult
  count-queens:
    call: countQueens(n, options)
    help: Counts the solutions. `queensSolutions(board, options)` also yields the columns of each, for either kind of board, as an async iterator.
    extends: [QueensChoices]
    arguments:
      list: { type: bool, default: false }
    result: QueensCount
    progress: QueensCount
    item: QueensSolution
  count-regions:
    call: countQueens(regions, options)
    help: Counts the solutions of a board with regions, without visiting each.
    extends: [QueensChoices]
    result: RegionsCount
    progress: RegionsCount
  find-queens-hint:
    call: queensHint(board, options)
    help: Points out a mistake, or else finds the simplest next step. The board may have up to 26 rows.
    extends: [QueensChoices]
    result: QueensHintResult
  read-regions:
    call: readRegions(input)
    help: Reads a board with regions from rows of letters, numbers or coloured squares.
    arguments: { input: input }
    result: RegionsFile
  generate-regions:
    call: generateRegions(options)
    help: Makes a board with connected regions and one solution, which hints reach without `search`.
    options:
      size: { type: int, default: 8, least: 4, most: 14, help: The number of rows. }
      seed: { type: natural, default: 0, help: The same seed gives the same board. }
    result: GeneratedRegions
  encode-queens:
    call: encodeQueens(board, options)
    help: Describes the clauses of a board.
    extends: [QueensChoices, DimacsChoice]
    result: Encoding

commands:
  queens:
    help: Place N queens so that none attacks another, or solve a board with regions.
    jobs: [place-queens, count-queens]
    extends: [CommandOptions]
    options:
      file:
        type: string?
        flag: --regions
        placeholder: FILE
        excludes: [n]
        help: A board as rows of letters. Each row, column and region gets one queen, and no two touch.
      count: { type: bool, default: false, help: Print the number of solutions. }
