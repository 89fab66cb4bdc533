#include "solver/portfolio.hpp"

#include <algorithm>
#include <stdexcept>

#include "solver/solver.hpp"
#include "solver/structure/counting.hpp"
#include "solver/structure/gaussian_elimination.hpp"
#include "solver/structure/lookahead.hpp"
#include "solver/structure/random_walk.hpp"
#include "solver/structure/shape.hpp"
#include "solver/structure/weighted_walk.hpp"

namespace clausal {
namespace {

// Shares of the work, relative to each other.
constexpr Ticks kFullShare = 100;
constexpr Ticks kRandomWalkShare = 50;
/// Its ticks are cheap, so this is still under half of the time.
constexpr Ticks kWeightedWalkShare = 200;
constexpr Ticks kCdclShareOnRandom = 25;
/// Parity and counting rarely decide a large formula of another shape, and cost several passes over
/// it to try.
constexpr Ticks kStructureShareOnLarge = 3;
constexpr std::size_t kLargeLiterals = 50'000;
/// Look-ahead could not finish beyond this.
constexpr Var kMostLookaheadVariables = 700;

class CdclEngine : public Engine {
 public:
  CdclEngine(const Cnf& cnf, const SolverOptions& options, ProofWriter* proof)
      : cnf_(cnf), solver_(options, proof) {
    solver_.reserve(cnf);
  }

  Finding run(Ticks budget) override {
    if (loaded_ < cnf_.clause_count()) {
      for (Ticks spent = 0; loaded_ < cnf_.clause_count() && spent < budget; ++loaded_) {
        solver_.add(cnf_[loaded_]);
        spent += 1 + cnf_[loaded_].size();
      }
      if (loaded_ < cnf_.clause_count()) return {};
    }
    const Status status = solver_.run(budget);
    if (status == Status::Sat) return Finding::sat(solver_.model(cnf_.variable_count()));
    return status == Status::Unsat ? Finding::unsat() : Finding();
  }

  void on_learn(std::size_t longest, const LearnHandler& handler) override {
    solver_.on_learn(longest, handler);
  }
  void adopt(LitSpan clause, std::uint32_t glue) override { solver_.adopt(clause, glue); }
  void add_stats(SolverStats& stats) const override { stats = solver_.stats(); }

 private:
  const Cnf& cnf_;
  Solver solver_;
  std::size_t loaded_ = 0;
};

template <typename Walk>
class LocalSearchEngine : public Engine {
 public:
  LocalSearchEngine(const Cnf& cnf, std::uint64_t seed)
      : cnf_(normalised(cnf)), state_(cnf_, Model(cnf.variable_count())), walk_(state_, seed) {}

  Finding run(Ticks budget) override {
    return walk_.run(budget) ? Finding::sat(state_.best()) : Finding();
  }
  void add_stats(SolverStats& stats) const override { stats.flips += state_.flips(); }

 private:
  Cnf cnf_;
  WalkState state_;
  Walk walk_;
};

}  // namespace

Portfolio::Portfolio(const Cnf& cnf, const SolverOptions& options, ProofWriter* proof)
    : cnf_(cnf), turn_(options.eager ? 50 : kShortTurn) {
  const Shape shape = shape_of(cnf);
  const Ticks setup = options.eager ? 0 : 4 * cnf.literals().size() + cnf.variable_count();
  const auto enter = [&](Method method, Ticks share, auto create) {
    entries_.push_back({method, share, entries_.empty() ? 0 : setup, create, nullptr});
  };
  const bool is_random = shape == Shape::Random || options.eager;
  enter(Method::Cdcl, is_random && !options.eager ? kCdclShareOnRandom : kFullShare,
        [&cnf, options, proof] { return std::make_unique<CdclEngine>(cnf, options, proof); });
  if (shape == Shape::HasEmptyClause) return;

  const bool is_large = cnf.literals().size() > kLargeLiterals;
  const auto share_for = [&](Shape suited) {
    return !is_large || shape == suited ? kFullShare : kStructureShareOnLarge;
  };
  const bool may_certify = proof == nullptr || options.takes_certificates;
  if (options.parity && may_certify) {
    enter(Method::Parity, share_for(Shape::Parities),
          [&cnf] { return std::make_unique<GaussianElimination>(cnf); });
  }
  if (options.counting && may_certify) {
    enter(Method::Counting, share_for(Shape::Choices),
          [&cnf] { return std::make_unique<Counting>(cnf); });
  }
  if (options.local_search && is_random) {
    enter(Method::LocalSearch, kRandomWalkShare, [&cnf, options] {
      return std::make_unique<LocalSearchEngine<RandomWalk>>(cnf, options.seed);
    });
  }
  if (options.local_search && (shape == Shape::Choices || options.eager)) {
    enter(Method::LocalSearch, kWeightedWalkShare, [&cnf, options] {
      return std::make_unique<LocalSearchEngine<WeightedWalk>>(cnf, options.seed);
    });
  }
  if (options.lookahead && is_random && !is_large &&
      cnf.variable_count() <= kMostLookaheadVariables) {
    enter(Method::Lookahead, kFullShare,
          [&cnf, proof] { return std::make_unique<Lookahead>(normalised(cnf), proof); });
    // It must copy the input's clauses into the proof before CDCL deletes any.
    if (proof != nullptr) entries_.back().engine = entries_.back().create();
  }
}

bool Portfolio::advance() {
  if (answer_.status != Status::Unknown) return true;
  const auto next = std::min_element(
      entries_.begin(), entries_.end(),
      [](const Entry& a, const Entry& b) { return a.spent * b.share < b.spent * a.share; });
  if (!next->engine) {
    next->engine = next->create();
    next->engine->on_learn(longest_shared_, learn_handler_);
  }
  next->spent += turn_;
  Finding finding = next->engine->run(turn_);
  if (finding.status != Status::Unknown) {
    accept(next->method, std::move(finding));
    return true;
  }
  if (finding.gave_up) entries_.erase(next);
  return false;
}

void Portfolio::on_learn(std::size_t longest, LearnHandler handler) {
  longest_shared_ = longest;
  learn_handler_ = std::move(handler);
}

void Portfolio::adopt(LitSpan clause, std::uint32_t glue) {
  for (const Entry& entry : entries_) {
    if (entry.engine) entry.engine->adopt(clause, glue);
  }
}

void Portfolio::accept(Method method, Finding finding) {
  if (finding.status == Status::Sat) {
    answer_.model.resize(cnf_.variable_count());
    for (const Var var : used_variables(cnf_)) answer_.model[var] = finding.model[var];
    require_model(cnf_, answer_.model);
  } else if (finding.certificate) {
    auto core = check_certificate(cnf_, *finding.certificate);
    if (!core) throw std::logic_error("a refutation's certificate does not hold");
    answer_.core = std::move(*core);
    answer_.certificate = std::move(finding.certificate);
  }
  answer_.status = finding.status;
  answer_.method = method;
}

SolverStats Portfolio::stats() const {
  SolverStats stats;
  for (const Entry& entry : entries_) {
    if (entry.engine) entry.engine->add_stats(stats);
  }
  return stats;
}

}  // namespace clausal
