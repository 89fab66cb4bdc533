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

/// Takes `options.input`, and leaves it empty. It warns that soft clauses are ignored.
Instance read_instance(contract::ReadOptions& options, Expect expect = Expect::File,
                       Helpers helpers = Helpers::Free);
/// The same without that warning, and a theory has no clauses until Translating has made them.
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

/// Adds the option `assume` to an instance, whether or not it is translated yet.
Instance assuming(Instance instance, const contract::AssumingOptions& options);
/// For a job that writes clauses, which lose the projection and the weights.
Instance with_counting_warning(Instance instance, const contract::ReadOptions& options);
/// For a job that is about the hard clauses of WCNF alone.
Instance with_soft_warning(Instance instance, const contract::ReadOptions& options);
/// Throws instead if the options are strict.
void add_warning(Instance& instance, Warning warning, const contract::ReadOptions& options);

}  // namespace clausal::api
