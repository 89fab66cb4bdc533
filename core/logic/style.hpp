#pragma once

// The choices that a text of formulas can leave open, and the account of how they were made.

#include <optional>
#include <string>
#include <vector>

#include "cnf/input_error.hpp"
#include "formats/limits.hpp"

namespace clausal::logic {

/// docs/language.md has the table of their signs.
enum class Notation { Standard, Textbook, Algebra };

inline std::string_view name_of(Notation notation) {
  return notation == Notation::Standard   ? "standard"
         : notation == Notation::Textbook ? "textbook"
                                          : "algebra";
}

/// What a set of literals such as `{p, ¬q}` is.
enum class Braces { OneClause, Separate };

struct Style {
  Notation notation = Notation::Standard;
  /// Without it, the set's place in the text decides.
  std::optional<Braces> braces = {};

  bool operator==(const Style&) const = default;
};

struct ShownLine {
  std::uint32_t line;
  std::string text;
};

/// How a text was understood.
struct Account {
  /// Such as "4 clauses" or "2 premises and a conclusion".
  std::string parts;
  /// Such as "S names the set".
  std::vector<std::string> remarks;
  /// Up to kMostShownLines, fully bracketed.
  std::vector<ShownLine> lines;
  std::size_t line_count = 0;
  std::vector<Warning> warnings;
  /// Those in which the text looks at home too.
  std::vector<Style> other_styles;
};

}  // namespace clausal::logic
