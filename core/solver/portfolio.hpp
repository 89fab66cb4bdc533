#pragma once

#include <functional>
#include <memory>

#include "proof/proof_writer.hpp"
#include "solver/options.hpp"
#include "solver/state/exchange.hpp"
#include "solver/structure/engine.hpp"

namespace clausal {

enum class Method {
  Cdcl,
  Parity,
  Counting,
  LocalSearch,
  Lookahead,
  Symmetry,
  Simulation,
  Cardinality,
  Polynomials
};

struct Answer {
  Status status = Status::Unknown;
  Method method = Method::Cdcl;
  /// With Sat: checked against the input. Variables in no clause are false.
  Model model;
  /// With Unsat by parity or counting: checked against the input, with the clauses it rests on.
  std::optional<Certificate> certificate;
  std::vector<std::uint32_t> core;
  /// Without a proof, parity and counting may give this in place of `certificate`, checked alike.
  /// Counting gives neither if its sums only led to a search.
  std::optional<AlgebraicCertificate> algebraic_certificate = {};
};

/// Decides one formula. CDCL and the specialised engines take turns, with shares of the work that
/// depend on the formula's shape.
class Portfolio {
 public:
  /// `cnf` must outlive this. With a `proof`, engines that cannot write DRAT stay off.
  Portfolio(const Cnf& cnf, const SolverOptions& options, ProofWriter* proof = nullptr);

  /// Gives one engine one short turn. Returns true when answer() is final.
  bool advance();
  const Answer& answer() const { return answer_; }
  SolverStats stats() const;

  /// As in Solver, for portfolios that work on one formula side by side. Before the first
  /// advance().
  void on_learn(std::size_t longest, LearnHandler handler);
  void adopt(LitSpan clause, std::uint32_t glue);

 private:
  struct Entry {
    Method method;
    WorkShare first_share;
    WorkShare share;
    /// Its work so far. It starts at the cost of setting the engine up, which is thus put off until
    /// the others have done as much in proportion.
    Ticks spent;
    std::function<std::unique_ptr<Engine>()> create;
    std::unique_ptr<Engine> engine;
  };

  void enter(Method method, WorkShare share, std::function<std::unique_ptr<Engine>()> create);
  void enter_scouts(const SolverOptions& options);
  void accept(Method method, Finding finding);

  const Cnf& cnf_;
  Ticks turn_;
  Ticks setup_;
  std::size_t longest_shared_ = 0;
  LearnHandler learn_handler_;
  std::vector<Entry> entries_;
  /// The work of the engines that have given up.
  SolverStats retired_;
  Answer answer_;
};

}  // namespace clausal
