#pragma once

// Labels such as `P1.`, `(ii)` and `a.`, which only the rest of the text tells from variables.

#include <map>
#include <string_view>

namespace clausal::logic {

struct LetteredLabel {
  /// With its brackets or its full stop.
  std::size_t length;
  bool marks_conclusion;
};

/// Those that are beyond doubt, by where they start in `text`.
std::map<const char*, LetteredLabel> lettered_labels_in(std::string_view text);

/// An early letter of the alphabet, a Roman numeral, or one or two letters and a number.
bool could_be_label(std::string_view name);

/// After a label comes a formula, and not a connective or the end of the line.
bool starts_formula(std::string_view text);

}  // namespace clausal::logic
