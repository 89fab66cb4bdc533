#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cnf/cnf.hpp"
#include "cnf/input_error.hpp"
#include "formats/counting_terms.hpp"

namespace clausal {

/// Byte offsets into the decoded text; `end` is just past the clause.
struct TextRange {
  std::uint32_t begin;
  std::uint32_t end;
};

struct DimacsOptions {
  /// Throw the first warning as an error.
  bool strict = false;
  /// Fill DimacsFile::ranges.
  bool locate_clauses = false;
};

struct DimacsFile {
  Cnf cnf;
  /// From comments such as `c var NUMBER NAME`.
  VariableNames names;
  std::vector<Warning> warnings;
  /// One per clause.
  std::vector<TextRange> ranges;
};

/// Reads the output of decode_text, in any of the forms that docs/formats.md lists.
/// Throws InputError.
DimacsFile read_dimacs(std::string_view text, const DimacsOptions& options = {});

/// A file, and what its comments say beside the names.
struct AnnotatedDimacs {
  DimacsFile file;
  std::optional<CountingTerms> counting = {};
  /// Some names have another form than the one that write_dimacs gives them.
  bool has_foreign_names = false;
  /// It is written as `[[1, -2], [2]]`.
  bool has_lists = false;
  /// A warning says that the first numbers may be weights.
  bool may_be_wcnf = false;
};

/// A fault that the text would not have as WCNF.
class MayBeWcnf : public InputError {
 public:
  using InputError::InputError;
};

AnnotatedDimacs read_annotated_dimacs(std::string_view text, const DimacsOptions& options = {});

/// A sentence to put before the clause with index `clause`.
struct DimacsComment {
  std::size_t clause;
  std::string text;
};

/// `title` goes above the header and may have several lines. `comments` are in clause order.
std::string write_dimacs(const Cnf& cnf, std::string_view title = {},
                         const VariableNames& names = {},
                         const std::vector<DimacsComment>& comments = {});

}  // namespace clausal
