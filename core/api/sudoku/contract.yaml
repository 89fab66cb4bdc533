enums:
  SudokuStatus:
    help: How many solutions a puzzle has. It is "unknown" only if the call was stopped, or the puzzle could not be read.
    values: { unique, multiple, none, unknown }
  SudokuEncoding:
    cpp: { name: sudoku::Style, include: problems/sudoku/encoding.hpp }
    values:
      minimal:
        label: Minimal
        help: Each cell has a digit, and no row, column or box has one twice.
      extended:
        label: Extended
        help: Also, no cell has two digits, and each row, column and box has every digit.
  Reasoning:
    help: The reasoning that a puzzle or a hint needs.
    cpp: { name: sudoku::Difficulty, include: problems/sudoku/reasoning.hpp }
    values:
      propagation: { label: "Easy: propagation" }
      probing: { label: "Medium: probing" }
      search: { label: "Hard: search" }
  SudokuGrade:
    help: How hard a step is for a player. A puzzle has the grade of its hardest step.
    cpp: { name: sudoku::Grade, include: problems/sudoku/steps/step.hpp }
    values:
      easy: { label: "Easy: singles" }
      medium: { label: "Medium: pairs, pointing and claiming" }
      hard: { label: "Hard: triples, fish, wings and colouring" }
      expert: { label: "Expert: chains" }
      extreme: { label: "Extreme: nets" }
  CandidateRole:
    help: What a candidate does in the picture of a step.
    cpp: { name: sudoku::Role, include: problems/sudoku/steps/step.hpp }
    values:
      pattern: It belongs to the pattern, such as a pair.
      assumed: A chain or a net starts by supposing that it is true, or false.
      "on": It is true under that supposition, or has the first of two colours.
      "off": It is false under that supposition, or has the second colour.

records:
  SudokuRule:
    help: A rule that holds beside those of the rows, columns and boxes.
    fields:
      kind:
        type: string
        help: A name such as "diagonal". `clausal sudoku --help` lists them.
      cells:
        type: int[]
        default: []
        help: The cells that it is about, by their index. On a line, they are in order.
      lines:
        type: int[][]
        default: []
        help: The shafts of an arrow, each from a cell of the bulb; or the copy of a clone.
      value:
        type: int?
        help: Its sum, difference or ratio.
      values:
        type: int[]
        default: []
        help: The digits of a quadruple or of "allowed-digits"; or each cell's region in a jigsaw, from 0, with -1 for none.
  SudokuVariant:
    fields:
      rules:
        type: SudokuRule[]
        default: []
        help: The rules that hold beside the classic ones.
      diagonal:
        type: bool
        default: false
        help: Add the rule "diagonal", by which both long diagonals hold every digit too.
  SudokuRules:
    extends: [SudokuVariant]
    fields:
      size: { type: int, default: 9, help: "It is from 3 to 16, or 25." }
  Sudoku:
    extends: [SudokuRules, AtMostOneOptions]
    fields:
      cells:
        type: int[]
        help: The digits row by row, with 0 for a blank. Results name a cell by its index here.
  SudokuPlay:
    help: A puzzle, whose `cells` are the givens, and a player's work on it.
    extends: [Sudoku]
    fields:
      entries:
        type: int[]
        default: []
        help: The player's digit in each cell, with 0 for none.
      marks:
        type: natural[]
        default: []
        help: The player's candidates. Bit d - 1 of a cell's mask stands for digit d, and 0 means that the cell has no marks.
  SudokuEncodingOptions:
    fields:
      encoding:
        type: SudokuEncoding
        default: extended
        help: Which clauses state the rules.
  SudokuVerdict:
    fields:
      status: SudokuStatus
      solution:
        type: string?
        help: It has one character per cell, in the file's own symbols.
      puzzle: string?
      line: natural?
      candidates:
        type: string?
        help: If the text has candidates, which the verdict obeys, nine characters for each cell.
      error:
        type: Failure?
        help: Why this puzzle of a batch could not be read. Its status is then "unknown".
      text:
        type: string?
        help: With `error`, the puzzle's first line as it was written.
      ignored:
        type: string[]?
        help: Rules and drawings of the puzzle that are not known. The verdict is for the puzzle without them.
      steps:
        type: SudokuStep[]?
        help: With `explain`, the steps that solve it, or that go as far as its digits are forced.
      grade: SudokuGrade?
  SudokuReading:
    extends: [Understanding]
    fields:
      warnings: InputWarning[]?
  SudokuBatchProgress:
    fields: { solved: natural, total: natural }
  SudokuBatch:
    extends: [SudokuBatchProgress, SudokuReading]
    fields:
      unreadable: { type: "natural?", help: How many of the puzzles could not be read. }
  SudokuFile:
    help: Plain text gets its reading only with the option `parsed`.
    extends: [SudokuReading]
    fields:
      count:
        type: natural
        help: The number of puzzles, good or bad. The other fields are those of the first good one.
      size: int
      cells: int[]
      masks:
        type: natural[]?
        help: If the text has candidates, bit d - 1 of a cell's mask allows digit d. `cells` alone may have more solutions.
      rules:
        type: SudokuRule[]?
        help: An f-puzzles file or link has these, and the fields below.
      title: string?
      author: string?
      ruleset: { type: "string?", help: The setter's own words. }
      entries: { type: "int[]?", help: "A player's digits, which are no part of the puzzle." }
      ignored:
        type: string[]?
        help: Rules and drawings that are not known. Each has a warning.
  SudokuCount:
    fields: { status: SudokuStatus, count: natural }
  SudokuSolutions:
    extends: [SudokuCount]
    fields:
      complete: { type: bool, help: "The count is exact, and `blamed` is minimal." }
      solutions: int[][]
      blamed:
        type: int[]
        help: With "none", filled cells that cannot hold together.
      blamedRules:
        type: natural[]?
        help: With "none", the rules that those cells then break, by their index in `rules`.
  SudokuCandidates:
    fields:
      status: Status
      masks:
        type: natural[]?
        help: Bit d - 1 of a cell's mask says that some solution has digit d there.
  SudokuPlacement:
    fields: { cell: int, digit: int }
  SudokuHint:
    fields:
      reasoning: Reasoning
      cell: int
      digit: int
      sentence: string
      clauseCells:
        type: int[]
        help: The cells of the clause that forced the digit, or that a probe falsified.
      causes:
        type: int[]
        help: The filled cells that the argument rests on.
      chain:
        type: SudokuPlacement[]
        help: What a failed probe would place, in order, starting with the probe itself.
  SudokuHintResult:
    help: The status "sat" without a hint means that no blank cell is forced.
    fields:
      status: Status
      hint: SudokuHint?
  SudokuHouse:
    fields:
      name: { type: string, help: Such as "box 4". }
      cells: int[]
  MarkedCandidate:
    extends: [SudokuPlacement]
    fields: { role: CandidateRole }
  SudokuLink:
    help: One inference of a chain or a net. It makes `to` true if `isStrong`, and otherwise false.
    fields:
      from: { type: "SudokuPlacement[]", help: The earlier candidates that it rests on. }
      to: SudokuPlacement
      isStrong: bool
      sentence: string
  SudokuStep:
    help: A deduction as a player would make it, which has been checked against the clauses.
    fields:
      technique:
        { type: string, help: 'Such as "naked-pair", or "search" for a step with no explanation.' }
      title: { type: string, help: Such as "Naked pair". }
      grade: SudokuGrade
      look: { type: string, help: "Says where to look, and gives nothing away." }
      lookCells: { type: "int[]", help: The cells that `look` speaks of. }
      sentence: { type: string, help: The reasoning. }
      move: { type: string, help: Says what is placed and removed. }
      placed: SudokuPlacement[]
      removed: SudokuPlacement[]
      houses: { type: "SudokuHouse[]", help: The rows and the like that hold the pattern. }
      crossed:
        { type: "SudokuHouse[]", help: "Those that it acts on, such as the columns of a fish." }
      causes: { type: "int[]", help: The filled cells that the argument rests on. }
      candidates: MarkedCandidate[]
      links: { type: "SudokuLink[]", help: In the order of the argument. }
      rules:
        { type: "natural[]", help: "The variant rules that it uses, by their index in `rules`." }
  SudokuMistake:
    fields:
      cell: int
      digit: { type: int, help: "The wrong entry, or the digit that the cell's marks lack." }
      isEntry: bool
      look: string
      lookCells: int[]
      sentence: string
      move: string
  SudokuCheck:
    fields:
      status: { type: SudokuStatus, help: It is about the givens alone. }
      mistakes:
        type: SudokuMistake[]
        help: Wrong entries come first. If the puzzle has several solutions, they are some that cannot hold together.
      isSolved: { type: bool, help: "Every cell is filled, and every rule holds." }
      clashes:
        type: int[]
        help: Filled cells with the same digit as a cell that they must differ from.
      masks:
        type: natural[]
        help: The digits of each blank cell that no filled cell rules out as a repeat, whatever the player's marks.
  SudokuAdvice:
    extends: [SudokuCheck]
    fields:
      step:
        type: SudokuStep?
        help: It is absent if there is a mistake, or if nothing more is forced.
  SudokuExplanationProgress:
    fields: { stepCount: natural }
  SudokuExplanation:
    fields:
      status: SudokuStatus
      complete: { type: bool, help: It is false if the call was stopped. }
      steps: SudokuStep[]
      grade: SudokuGrade?
      masks:
        type: natural[]
        help: The candidates before the first step. A placed digit also leaves the cells that its own must differ from.
      peers:
        type: int[][]
        help: For each cell, those that it must differ from.
  SudokuRuleText:
    fields:
      name: { type: string, help: Such as "the 12 cage at r1c1". }
      sentence: { type: string, help: States the rule of its kind. }
  SudokuDescription:
    fields:
      rules: { type: "SudokuRuleText[]", help: One for each of `rules`. }
      peers:
        type: int[][]
        help: For each cell, those that it must differ from.
  SudokuCredits:
    fields:
      title: { type: "string?", help: The puzzle's title. }
      author: { type: "string?", help: Its setter. }
      ruleset:
        {
          type: "string?",
          help: Its rules in words. The default is the sentence of each kind of rule.,
        }
      ignored:
        type: string[]?
        help: Rules of the original that this copy lacks. The file says so, and warns when it is read.
  ExportedSudoku:
    fields:
      json: { type: string, help: The puzzle in the f-puzzles format. }
  SudokuPropagation:
    fields:
      conflict: bool
      cells: int[]
      masks:
        type: natural[]
        help: Bit d - 1 of a cell's mask says that digit d is not ruled out.
  SudokuReduction:
    extends: [SudokuPropagation]
    fields: { removed: natural, complete: bool }
  GeneratorProgress:
    fields: { attempts: natural }
  GeneratedSudoku:
    help: It is empty if the call was stopped at once. A small grid may have no puzzle as hard as was asked for.
    fields:
      cells: int[]?
      difficulty: Reasoning?
      attempts: natural?
      grade: { type: "SudokuGrade?", help: It is there if `grade` or `scatter` was given. }
      rules: { type: "SudokuRule[]?", help: "With `scatter`, all of the puzzle's rules." }

jobs:
  solve-sudokus:
    call: sudoku(input, options)
    help: Gives a verdict for each puzzle in the text. They also go to `onVerdicts` as they are ready, and `onReading` is told how the text was read.
    returns: SudokuVerdict[]
    extends: [SudokuVariant, AtMostOneOptions, CharsetOptions, ShowingOptions]
    options:
      explain:
        type: bool
        default: false
        help: List the steps that a player would take, and grade each puzzle.
    arguments: { input: input }
    result: SudokuBatch
    progress: SudokuBatchProgress
    item: SudokuVerdict
  read-sudoku:
    call: readSudoku(input, options)
    help: Reads the first puzzle of a text, and counts the puzzles.
    extends: [CharsetOptions, ShowingOptions]
    arguments: { input: input }
    result: SudokuFile
  find-sudoku-solutions:
    call: sudokuSolutions(sudoku, options)
    help: Finds and counts solutions, or the cells to blame.
    subject: Sudoku
    options:
      limit:
        type: natural
        default: 2
        help: Stop counting here. Less than 2 is taken as 2.
      keep: { type: natural, default: 2, help: How many of the solutions to return. }
    result: SudokuSolutions
    progress: SudokuCount
  find-sudoku-candidates:
    call: sudokuCandidates(sudoku, options)
    help: Finds the digits that each cell has in some solution.
    subject: Sudoku
    result: SudokuCandidates
  find-sudoku-hint:
    call: sudokuHint(sudoku, options)
    help: Finds a forced cell, and says why it is forced.
    subject: Sudoku
    result: SudokuHintResult
  check-sudoku:
    call: checkSudoku(play, options)
    help: Finds the mistakes in a player's digits and marks.
    subject: SudokuPlay
    result: SudokuCheck
  advise-sudoku:
    call: sudokuStep(play, options)
    help: Finds a player's mistakes or, if there are none, the simplest next step.
    subject: SudokuPlay
    result: SudokuAdvice
  explain-sudoku:
    call: explainSudoku(sudoku, options)
    help: Lists the steps that solve a puzzle, each the simplest that there is, and grades it.
    subject: Sudoku
    result: SudokuExplanation
    progress: SudokuExplanationProgress
  describe-sudoku:
    call: describeSudoku(rules)
    help: Checks that the rules are well formed, and says them in words.
    subject: SudokuRules
    result: SudokuDescription
  export-sudoku:
    call: exportSudoku(sudoku, options)
    help: Writes a puzzle for f-puzzles and SudokuPad.
    subject: Sudoku
    extends: [SudokuCredits]
    result: ExportedSudoku
  propagate-sudoku:
    call: propagateSudoku(sudoku, encoding)
    help: Shows how far unit propagation alone gets.
    subject: Sudoku
    extends: [SudokuEncodingOptions]
    result: SudokuPropagation
  reduce-sudoku:
    call: reduceSudoku(sudoku, options)
    help: Shows how far deleting removable literals gets, with no search.
    subject: Sudoku
    extends: [SudokuEncodingOptions, LevelOptions]
    result: SudokuReduction
    progress: SudokuReduction
  generate-sudoku:
    call: generateSudoku(options)
    help: Makes a puzzle with one solution.
    extends: [SudokuRules]
    options:
      difficulty:
        type: Reasoning
        default: propagation
        help: The reasoning that the puzzle should need.
      grade:
        type: SudokuGrade?
        help: The grade that the puzzle should have. It takes the place of `difficulty`. With `scatter`, the default is "medium".
      scatter:
        type: string[]
        default: []
        help: Kinds of rule, such as "cage" or "jigsaw", which the generator draws on the board itself.
      seed: { type: natural, default: 0, help: The same seed gives the same puzzle. }
    result: GeneratedSudoku
    progress: GeneratorProgress
  encode-sudoku:
    call: encodeSudoku(sudoku, options)
    help: Describes the clauses of a puzzle.
    subject: Sudoku
    extends: [SudokuEncodingOptions, DimacsChoice]
    result: Encoding

commands:
  sudoku:
    help: Solve sudokus, and say whether each solution is unique.
    jobs: [solve-sudokus]
    extends: [CommandOptions]
    options:
      file: { type: string, flag: FILE, help: "One puzzle or many, or an f-puzzles file or link." }
      rule:
        type: string[]
        default: []
        placeholder: NAME,...
        help: Add these rules to the classic ones.
