#pragma once

// What a file in readers/ provides. The enumeration Format in common/contract.yaml is the table of
// readers: for a value "opb", some file must define kOpbReader.

#include "api/input/instance.hpp"
#include "api/job.hpp"

namespace clausal::api {

/// What the job expects of a text whose format is not given.
enum class Expect {
  /// Any format. A word such as "hello" is a mistake.
  File,
  /// Any format. Such a word is a variable.
  Typing,
  /// Any format. The options say how formulas are written, so names are formulas.
  Styled,
  /// A format that has statements, and not only clauses.
  Logic,
};

/// Whether a text is a reader's own. The readers that claim it try it in turn, and the first that
/// can read it has it. If none can, the error is that of the strongest claim.
enum class Claim {
  No,
  /// As Likely, but it tries only after all the others.
  Last,
  Possible,
  Likely,
  /// No later reader gets a try.
  Certain,
};

/// Both functions take decoded text. One that the lean module can do without begins with
/// require_whole_core().
struct Reader {
  /// Judges by the start of the text, and quickly.
  Claim (*claim)(std::string_view text, Expect expect);
  /// Throws InputError.
  Instance (*read)(std::string_view text, const contract::ReadOptions& options);
};

/// Such as "4 clauses over p, q, r", where `names` has a name for each of a few variables.
std::string parts_over(const std::string& parts, Var variables,
                       const std::vector<std::string>& names);

// What a reader returns. `format`, such as "in DIMACS", ends the words on how the text was read.
Instance instance_of(std::string_view format, DimacsFile file);
Instance instance_of(std::string_view format, logic::Theory theory);

}  // namespace clausal::api
