#pragma once

// The one way in: bytes are decoded once, and a formula then goes to the table of readers.

#include "api/input/reader.hpp"
#include "api/input/source.hpp"
#include "logic/tseitin.hpp"

namespace clausal::api {

enum class Helpers {
  Free,
  /// The user's variables fix them, unless an encoding is named, so that they add no models.
  DeterminedIfPossible,
};

/// Takes `options.input`, and leaves it empty.
Instance read_instance(contract::ReadOptions& options, Expect expect = Expect::File,
                       Helpers helpers = Helpers::Free);
/// The same, but a theory has no clauses until Translating has made them.
Instance read_untranslated(contract::ReadOptions& options, Expect expect = Expect::File,
                           Helpers helpers = Helpers::Free);

/// Gives an instance's theory, if it has one, its clauses.
class Translating {
 public:
  /// `instance` must outlive this, and stay where it is.
  explicit Translating(Instance& instance);

  /// Does a short piece of work. Returns true when the instance is whole.
  bool advance();
  void finish();

 private:
  Instance& instance_;
  std::optional<logic::Translator> translator_;
};

/// For a job whose answer would be wrong without the file's projection or weights. Throws
/// InputError if it has any.
Instance without_counting_terms(Instance instance);
/// For a job that lists models or writes clauses, which lose the projection and the weights.
Instance with_counting_warning(Instance instance, const contract::ReadOptions& options);

}  // namespace clausal::api
