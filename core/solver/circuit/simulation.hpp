#pragma once

#include "solver/circuit/input_search.hpp"
#include "solver/circuit/machine.hpp"
#include "solver/circuit/open_parts.hpp"
#include "solver/structure/engine.hpp"

namespace clausal {

/// Decides a circuit with few inputs by trying them all. Arithmetic gives clause learning nothing
/// to hold on to, and a processor evaluates a gate for a thousand inputs in a few nanoseconds.
class Simulation : public Engine {
 public:
  /// Most formulas are no such circuit, so finding that out must cost them little.
  static constexpr WorkShare kFirstShare = 40;
  /// In literals and variables. Each step of the search for inputs is a pass over the formula.
  static constexpr std::size_t kLargestFormula = 200'000;

  /// Unless it `may_refute`, it gives up where it finds no model, as it cannot write a proof.
  Simulation(const Cnf& cnf, bool may_refute, std::uint64_t seed);

  Finding run(Ticks budget) override;
  WorkShare earned_share() const override;
  void on_learn(std::size_t longest, const LearnHandler& handler) override;
  void adopt(LitSpan clause, std::uint32_t glue) override;

 private:
  void compile();
  bool is_finishing() const;
  Status work_on_parts(std::uint64_t instructions);
  Finding finding(Status status, const Machine& machine) const;
  Model model(const Machine& machine) const;

  bool may_refute_;
  /// The sum of its budgets, and the work that finding the inputs has taken.
  Ticks granted_ = 0;
  Ticks ticks_ = 0;
  std::vector<Lit> units_;
  /// What is left once the units are propagated; nothing if they clash.
  std::optional<Cnf> rest_;
  std::optional<Closure> closure_;
  std::optional<InputSearch> search_;
  std::optional<Network> network_;
  /// The one that would finish first, with its estimated instructions.
  std::optional<Machine> machine_;
  double length_ = 0;
  /// Looks for a model with small numbers meanwhile.
  std::optional<Machine> scout_;

  std::vector<std::uint32_t> part_inputs_;
  std::optional<OpenParts> parts_;
  std::optional<std::uint32_t> part_;
  Random random_;
  LearnHandler learn_handler_;
};

}  // namespace clausal
