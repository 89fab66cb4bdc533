enums:
  Code:
    help: What kind of error or warning this is. A code keeps its meaning in later releases, while the wording of a message may change.
    header: cnf/code.hpp
    values:
      bad-input: The text has a fault that no other code describes.
      odd-input: The text has an oddity that no other code describes.
      bad-option: An option or argument has the wrong type or value.
      conflicting-options: Two options do not go together.
      needs-formulas: The question is about formulas, and the input has only clauses.
      conclusion-as-premise: A line that is marked as a conclusion was taken as one more line that must hold.
      not-one-constraint: The input is not a single constraint on variables.
      past-limit: The input, or what it expands to, is past a stated limit.
      damaged-archive: A compressed file is damaged or cut short.
      guessed-charset: A file is not Unicode, and may be in another code page than it was read in.
      cannot-read: A file cannot be opened or read.
      cannot-write: A file or the output cannot be written.
      interrupted: The command was stopped before it had an answer.
      out-of-memory: The work needs more memory than there is, or than was allowed.
      cannot-load: The solver's WebAssembly or its worker could not be loaded.
      closed: The instance or the solver has been closed.
      internal: A bug in Clausal stopped the answer.
      empty-input: The text has no clause, formula, puzzle or row to read.
      not-text: The file is binary data or a document, not plain text.
      packed-file: The file is an archive, or is compressed in a way that must be undone first.
      other-format: The text is in a known format that this reader does not take.
      looks-like-opb: The text was read as DIMACS, but is a pseudo-Boolean (OPB) problem.
      not-supported: The text uses a form that is understood, but not allowed for this kind of input.
      unexpected-token: A word or sign, or the end of the text, stands where something else must.
      unclosed-bracket: A bracket is opened and never closed.
      missing-terminator: A clause lacks its final 0, or a statement its semicolon.
      ambiguous-text: The text can be read in more than one way, or may not mean what it seems to.
      other-notation: The formulas can be read, but look like another notation, in which they mean something else.
      skipped-text: Some text is no part of the problem, such as a title or a row of totals, and was skipped.
      bad-number: What stands in the place of a number is not a number of the kind needed.
      out-of-range: An index, a divisor or a size is outside the values that make sense for it.
      bad-header: The DIMACS header is malformed, repeated or out of place.
      missing-header: The DIMACS text has no header with counts to confirm how it was read.
      header-mismatch: A count in the header differs from what the text has.
      empty-clause: The text has an empty clause that no header confirms, so it may be a slip.
      not-a-clause: A formula stands where only a clause can.
      damaged-proof: A binary proof is damaged or cut short.
      lemma-does-not-follow: A clause of a proof does not follow from those before it.
      no-contradiction: A proof ends before it reaches a contradiction.
      unknown-name: A name is used, but is not bound, defined or listed.
      name-clash: A name is defined twice, or used as two different things.
      unused-variable: A bound variable is never used, and seems to have run into a longer name.
      wrong-type: A formula, term, number or list stands where another of these must.
      not-linear: Variables are multiplied with each other.
      second-objective: There is more than one objective.
      missing-statement: The question needs more statements than the text has.
      missing-value: A row lacks a name, a number or a time that it needs.
      extra-value: A row or a range has more parts than it can take.
      bad-cell: A cell of a grid or a table holds none of the digits or marks that it may.
      spreadsheet-error: A cell holds a spreadsheet's error message in place of a value.
      guessed-header: It is not certain which row, if any, is the table's header.
      ignored-column: A column of the table is no part of the problem, and was ignored.
      self-loop: An edge joins a vertex to itself, and was ignored.
      lookalike-names: Two names differ only in case, accents, spaces or a final full stop, and were kept apart.
      bad-grid-shape: The rows do not make a sudoku grid or a queens board of a known size.
      unknown-rule: A puzzle has a rule, or a drawing that may stand for one, that is not known. The answer is for the puzzle without it.
      bad-rule: A puzzle's rule is malformed, or lies outside its grid.
      remote-puzzle: A link only names a puzzle on a server, and holds none.
      bad-time: A time of day is malformed.
      bad-period: A booking has no end, ends before it begins, or ends on another day.
      mixed-days: The days of a timetable are written in ways that cannot be compared.
      bad-version: A package's version, or a comparison with one, is missing or malformed.
      shared-terminal: Two terminals of wires are on the same spot.
      inapplicable-step: The chosen step does not apply to the formula as it stands.
      no-polynomial-method: A polynomial method was asked for, and there is none for this input.
      not-a-model: A solver's assignment leaves a clause or a statement unsatisfied.
      wrong-cost: A solver's model does not have the cost that the solver gave.
      needs-clauses: The question is about clauses, and the input has other statements.
      split-region: A region of a queens board is in several pieces.
      region-count: A queens board has fewer or more regions than rows, and so no solution.
      foreign-state: The state folder is of another formula, depth or version, or has other files.
      state-in-use: Another run is using the state folder.
      tool-failed: A program that the command needs is missing, or has failed.
      single-threaded: Several threads were asked for, and this work can use only one.
      fewer-threads: Some of the threads that were asked for failed, or could not start. The others went on.
