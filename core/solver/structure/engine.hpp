#pragma once

#include <optional>

#include "cnf/model.hpp"
#include "proof/algebraic_certificate.hpp"
#include "proof/certificate.hpp"
#include "solver/state/exchange.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// An engine's part of the work, relative to the others'.
using WorkShare = std::uint64_t;
constexpr WorkShare kFullShare = 1000;

/// What a turn of an engine came to.
struct Finding {
  Status status = Status::Unknown;
  /// With Unknown: further turns would not help.
  bool gave_up = false;
  Model model;
  std::optional<Certificate> certificate;
  std::optional<AlgebraicCertificate> algebraic_certificate = {};

  static Finding give_up() { return {Status::Unknown, true, {}, {}}; }
  static Finding sat(Model model) { return {Status::Sat, false, std::move(model), {}}; }
  static Finding unsat(std::optional<Certificate> certificate = {}) {
    return {Status::Unsat, false, {}, std::move(certificate)};
  }
  static Finding unsat_by_algebra(AlgebraicCertificate certificate) {
    return {Status::Unsat, false, {}, {}, std::move(certificate)};
  }
};

/// One way to decide a formula, which takes turns with others.
class Engine {
 public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  virtual Finding run(Ticks budget) = 0;
  /// What it has found is worth this share. It gets no less than it started with.
  virtual WorkShare earned_share() const { return 0; }
  /// See Solver. An engine whose clauses need not follow from the input must not pass them on.
  virtual void on_learn(std::size_t /*longest*/, const LearnHandler& /*handler*/) {}
  virtual void adopt(LitSpan /*clause*/, std::uint32_t /*glue*/) {}
  virtual void add_stats(SolverStats& /*stats*/) const {}
};

}  // namespace clausal
