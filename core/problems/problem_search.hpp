#pragma once

#include "optimise/blame_search.hpp"
#include "optimise/optimiser.hpp"
#include "problems/encoding.hpp"

namespace clausal {

using Parts = BlameSearch::Parts;

struct ProblemOptions {
  /// The most colours, laptops or people. Without it, the fewest are sought.
  std::optional<std::size_t> limit;
  /// Where there is no solution, or none with one fewer, find a minimal part that is to blame.
  bool blames = true;
  enum class Method { Suitable, Polynomial, Fast };
  /// Where a polynomial method exists, Suitable takes it unless it would keep the user waiting.
  Method method = Method::Suitable;
};

/// What is known about a problem so far.
struct ProblemFindings {
  Status status = Status::Unknown;
  /// When optimising: the value of the best solution, and one that no solution can beat.
  std::optional<std::size_t> value;
  std::optional<std::size_t> bound;
  /// Indices of vertices, rules or points, as each problem says.
  Parts blamed;
  bool is_blame_minimal = false;
  /// "fast", or the polynomial method that decided it.
  std::string_view method = "fast";
  /// Rises whenever there is news.
  std::uint64_t revision = 0;
  /// Why the search ended before the value met the bound, if it did.
  std::string limit = {};
};

/// One problem being solved. Every solution is checked by the problem's own rules before it is
/// kept.
class ProblemSearch {
 public:
  explicit ProblemSearch(const ProblemOptions& options) : options_(options) {}
  ProblemSearch(const ProblemSearch&) = delete;
  ProblemSearch& operator=(const ProblemSearch&) = delete;
  virtual ~ProblemSearch() = default;

  /// Does a short piece of work. Returns true when there is no more to find out.
  virtual bool advance() = 0;
  /// The clauses of the whole problem, with their names.
  virtual Encoding encoding() const = 0;
  const ProblemFindings& findings() const { return findings_; }

  [[deprecated("use findings()")]] const ProblemFindings& standing() const { return findings_; }
  /// A derived class in another namespace knows its base by this name.
  using Study [[deprecated("use ProblemSearch")]] = ProblemSearch;

 protected:
  ProblemFindings& revise() {
    ++findings_.revision;
    return findings_;
  }
  const ProblemOptions& options() const { return options_; }

  /// Starts the search for blame, if that is wanted, and advances it. Returns true at its end.
  bool blame(const std::function<BlameSearch()>& start);

 private:
  ProblemOptions options_;
  ProblemFindings findings_;
  std::optional<BlameSearch> blame_search_;
};

struct SpecialMethod {
  std::string_view name;
  std::unique_ptr<Engine> engine;
};

/// A problem that is one set of clauses, to which each of its parts adds some.
class ClauseProblemSearch : public ProblemSearch {
 public:
  using ProblemSearch::ProblemSearch;

  bool advance() override;
  Encoding encoding() const override;

  using ClauseStudy [[deprecated("use ClauseProblemSearch")]] = ClauseProblemSearch;

 protected:
  virtual std::size_t part_count() const = 0;
  virtual Encoding encode(const Parts& parts) const = 0;
  virtual VariableNames names() const = 0;
  /// Decodes and checks a model of all the parts.
  virtual void accept(const Model& model) = 0;
  /// Present if the solution is to be optimised.
  virtual std::optional<Sum> cost() const { return std::nullopt; }
  /// A method to try before the fast engine, which takes over if it gives up.
  virtual SpecialMethod special_method(const Cnf& /*cnf*/) const { return {}; }
  /// Small sets of parts that may be impossible by themselves.
  virtual std::vector<Parts> guesses() const { return {}; }
  /// A way to find parts to blame without a trial for each.
  virtual BlameSearch::Deduce deduction() const { return {}; }
  /// What follows the verdict and its blame. Returns true at its end.
  virtual bool go_on() { return true; }

 private:
  void decide();
  bool optimise();

  std::optional<Cnf> cnf_;
  SpecialMethod special_;
  std::optional<Portfolio> portfolio_;
  std::optional<Optimiser> optimiser_;
};

// The released names are here, not in study.hpp, since each problem's header also gave them.
using Study [[deprecated("use ProblemSearch")]] = ProblemSearch;
using ClauseStudy [[deprecated("use ClauseProblemSearch")]] = ClauseProblemSearch;
using StudyOptions [[deprecated("use ProblemOptions")]] = ProblemOptions;
using Standing [[deprecated("use ProblemFindings")]] = ProblemFindings;

}  // namespace clausal
