#include "solver/portfolio.hpp"

#include <algorithm>
#include <stdexcept>

#include "solver/circuit/simulation.hpp"
#include "solver/structure/cardinality_sums.hpp"
#include "solver/structure/cdcl_engine.hpp"
#include "solver/structure/counting.hpp"
#include "solver/structure/gaussian_elimination.hpp"
#include "solver/structure/local_search.hpp"
#include "solver/structure/lookahead.hpp"
#include "solver/structure/polynomial_elimination.hpp"
#include "solver/structure/shape.hpp"
#include "solver/structure/weighted_walk.hpp"
#include "solver/symmetry/symmetry_engine.hpp"

namespace clausal {
namespace {

constexpr WorkShare kRandomWalkShare = 500;
/// Its ticks are cheap, so this is still under half of the time.
constexpr WorkShare kWeightedWalkShare = 2000;
constexpr WorkShare kTransferWalkShare = 1000;
constexpr WorkShare kCdclShareOnRandom = 250;
/// Parity and counting rarely decide a large formula of another shape, and cost several passes over
/// it to try.
constexpr WorkShare kStructureShareOnLarge = 30;
constexpr std::size_t kLargeLiterals = 50'000;
/// What the scouts get until they find something. Their ticks are cheap, so together this is under
/// 2% of CDCL's time.
constexpr WorkShare kSymmetryScoutShare = 25;
constexpr WorkShare kCardinalityScoutShare = 8;
constexpr WorkShare kPolynomialScoutShare = 3;
/// In literals and variables. Scouts copy the formula, and would not get far in a larger one.
constexpr std::size_t kMostScoutedSize = 2'000'000;
/// Look-ahead could not finish beyond this.
constexpr Var kMostLookaheadVariables = 700;

}  // namespace

Portfolio::Portfolio(const Cnf& cnf, const SolverOptions& options, ProofWriter* proof)
    : cnf_(cnf),
      turn_(options.eager ? 50 : kShortTurn),
      setup_(options.eager ? 0 : 4 * cnf.literals().size() + cnf.variable_count()) {
  const Shape shape = shape_of(cnf);
  const bool is_random = shape == Shape::Random || options.eager;
  enter(Method::Cdcl, is_random && !options.eager ? kCdclShareOnRandom : kFullShare,
        [&cnf, options, proof] {
          auto engine = std::make_unique<CdclEngine>(cnf, options, proof);
          engine->close_variables();
          return engine;
        });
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
    enter(Method::LocalSearch, kRandomWalkShare, [&cnf, options]() -> std::unique_ptr<Engine> {
      if (has_mixed_lengths(cnf)) return std::make_unique<RestartingWalk>(cnf, options.seed);
      return std::make_unique<LocalSearchEngine<RandomWalk>>(cnf, options.seed);
    });
  }
  if (options.local_search && (shape == Shape::Choices || options.eager)) {
    enter(Method::LocalSearch, kWeightedWalkShare, [&cnf, options] {
      return std::make_unique<LocalSearchEngine<WeightedWalk>>(cnf, options.seed);
    });
  }
  if (options.local_search && (shape == Shape::Twinned || options.eager)) {
    enter(Method::LocalSearch, kTransferWalkShare, [&cnf, options] {
      return std::make_unique<LocalSearchEngine<WeightedWalk>>(cnf, options.seed,
                                                               WeightedWalk::Reweighing::Transfer);
    });
  }
  if (options.lookahead && is_random && !is_large &&
      cnf.variable_count() <= kMostLookaheadVariables) {
    enter(Method::Lookahead, kFullShare,
          [&cnf, proof] { return std::make_unique<Lookahead>(normalised(cnf), proof); });
    // It must copy the input's clauses into the proof before CDCL deletes any.
    if (proof != nullptr) entries_.back().engine = entries_.back().create();
  }

  const std::size_t size = cnf.literals().size() + cnf.variable_count();
  if (options.simulation && size <= Simulation::kLargestFormula &&
      (shape != Shape::Random || options.eager)) {
    enter(Method::Simulation, options.eager ? kFullShare : Simulation::kFirstShare,
          [&cnf, proof, seed = options.seed] {
            return std::make_unique<Simulation>(cnf, proof == nullptr, seed);
          });
  }
  // These have neither DRAT nor the certificates that a caller with a proof may take in its place.
  if (proof == nullptr && size <= kMostScoutedSize) enter_scouts(options);
}

void Portfolio::enter(Method method, WorkShare share,
                      std::function<std::unique_ptr<Engine>()> create) {
  entries_.push_back(
      {method, share, share, entries_.empty() ? 0 : setup_, std::move(create), nullptr});
}

void Portfolio::enter_scouts(const SolverOptions& options) {
  const Cnf& cnf = cnf_;
  const auto scouting = [&](WorkShare share) { return options.eager ? kFullShare : share; };
  if (options.parity) {
    enter(Method::Polynomials, scouting(kPolynomialScoutShare),
          [&cnf, options] { return std::make_unique<PolynomialElimination>(cnf, options); });
  }
  if (options.counting) {
    enter(Method::Cardinality, scouting(kCardinalityScoutShare),
          [&cnf, options] { return std::make_unique<CardinalitySums>(cnf, options); });
  }
  if (options.symmetry) {
    enter(Method::Symmetry, scouting(kSymmetryScoutShare),
          [&cnf, options] { return std::make_unique<SymmetryEngine>(cnf, options); });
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
  if (finding.gave_up) {
    next->engine->add_stats(retired_);
    entries_.erase(next);
    return false;
  }
  // A new share counts from now on, and is not made up for the past.
  const WorkShare share = std::max(next->first_share, next->engine->earned_share());
  next->spent = next->spent * share / next->share;
  next->share = share;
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
  } else if (finding.certificate || finding.algebraic_certificate) {
    auto core = finding.certificate
                    ? check_certificate(cnf_, *finding.certificate)
                    : check_algebraic_certificate(cnf_, *finding.algebraic_certificate);
    if (!core) throw std::logic_error("a refutation's certificate does not hold");
    answer_.core = std::move(*core);
    answer_.certificate = std::move(finding.certificate);
    answer_.algebraic_certificate = std::move(finding.algebraic_certificate);
  }
  answer_.status = finding.status;
  answer_.method = method;
}

SolverStats Portfolio::stats() const {
  SolverStats stats;
  for (const Entry& entry : entries_) {
    if (entry.engine) entry.engine->add_stats(stats);
  }
  stats.add_work(retired_);
  return stats;
}

}  // namespace clausal
