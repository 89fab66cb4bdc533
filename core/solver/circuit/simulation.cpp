#include "solver/circuit/simulation.hpp"

#include <algorithm>

#include "cnf/unit_propagator.hpp"

namespace clausal {
namespace {

/// About as many take the time of one tick of the search.
constexpr std::uint64_t kInstructionsPerTick = 4;
/// About five seconds.
constexpr double kLongHeadStart = 8e8;
/// About a second, and about an hour.
constexpr std::uint64_t kMostScouting = 200'000'000;
constexpr double kMostInstructions = 1e12;

/// The clauses that stay open once the units are propagated, and in `units` all that follows.
std::optional<Cnf> without_units(const Cnf& cnf, std::vector<Lit>& units) {
  for (const LitSpan clause : cnf) {
    if (clause.empty()) return std::nullopt;
    if (clause.size() == 1) units.push_back(clause[0]);
  }
  UnitPropagator propagator(cnf);
  if (!propagator.assume(units)) return std::nullopt;
  units.assign(propagator.trail().begin(), propagator.trail().end());

  Cnf rest(cnf.variable_count());
  std::vector<Lit> open;
  for (const LitSpan clause : cnf) {
    open.clear();
    bool is_satisfied = false;
    for (const Lit lit : clause) {
      is_satisfied = is_satisfied || propagator.value(lit) == Value::True;
      if (propagator.value(lit) == Value::Unset) open.push_back(lit);
    }
    if (!is_satisfied) rest.add(open);
  }
  return rest;
}

}  // namespace

Simulation::Simulation(const Cnf& cnf, bool may_refute, std::uint64_t seed)
    : may_refute_(may_refute), rest_(without_units(normalised(cnf), units_)), random_(seed) {
  if (!rest_) return;
  closure_.emplace(*rest_, ticks_);
  search_.emplace(*closure_, rest_->variable_count(), InputOrder::kMostInputs);
}

Finding Simulation::run(Ticks budget) {
  granted_ += budget;
  if (!rest_) return Finding::give_up();
  while (!machine_) {
    if (ticks_ > granted_) return {};
    if (search_->step()) continue;
    if (search_->best().empty()) return Finding::give_up();
    compile();
  }
  const std::uint64_t instructions = budget * kInstructionsPerTick;
  if (is_finishing()) return finding(work_on_parts(instructions), *machine_);
  if (scout_->executed() < kMostScouting) return finding(scout_->run(instructions), *scout_);
  return length_ > kMostInstructions ? Finding::give_up() : Finding();
}

/// Its own end is in sight, and that of the other engines is not. So they get a head start, and
/// then it takes most of the time.
bool Simulation::is_finishing() const {
  const Ticks elapsed = granted_ * kFullShare / kFirstShare;
  const double head_start = std::min(length_ / 2, kLongHeadStart + length_ / 10);
  return machine_ && static_cast<double>(elapsed * kInstructionsPerTick) >= head_start;
}

WorkShare Simulation::earned_share() const {
  if (!is_finishing()) return 0;
  if (!may_refute_) return kFullShare / 4;
  const bool is_overdue = static_cast<double>(machine_->executed()) > 2 * length_;
  return is_overdue ? kFullShare : 8 * kFullShare;
}

void Simulation::on_learn(std::size_t longest, const LearnHandler& handler) {
  // No proof could have these clauses.
  if (may_refute_ && longest >= OpenParts::kMostLiterals) learn_handler_ = handler;
}

void Simulation::adopt(LitSpan clause, std::uint32_t /*glue*/) {
  if (parts_) parts_->close(clause);
}

Status Simulation::work_on_parts(std::uint64_t instructions) {
  for (const std::uint64_t limit = machine_->executed() + instructions; !parts_->is_empty();) {
    if (machine_->executed() >= limit) return Status::Unknown;
    if (!part_ || !parts_->contains(*part_)) {
      part_ = parts_->pick(random_);
      machine_->restrict_to(part_inputs_, *part_);
    }
    const Status status = machine_->run(limit - machine_->executed());
    if (status != Status::Unsat) return status;
    const std::vector<Lit> clause = parts_->clause_against(*part_);
    parts_->close(clause);
    if (learn_handler_ && !parts_->is_empty()) learn_handler_(clause, 1);
  }
  return Status::Unsat;
}

Finding Simulation::finding(Status status, const Machine& machine) const {
  if (status == Status::Sat) return Finding::sat(model(machine));
  if (status == Status::Unknown) return {};
  return may_refute_ ? Finding::unsat() : Finding::give_up();
}

void Simulation::compile() {
  closure_->reset();
  for (const Var var : search_->best()) closure_->add_input(var);
  network_.emplace(*closure_, rest_->variable_count());
  scout_.emplace(Program(*network_, InputOrder::small_first(*network_)));
  for (const auto order_of : {InputOrder::by_reach, InputOrder::by_conditions}) {
    Machine machine(Program(*network_, order_of(*network_)));
    const double length = machine.estimate_length();
    if (machine_ && length >= length_) continue;
    length_ = length;
    machine_ = std::move(machine);
  }
  part_inputs_ = machine_->early_inputs(OpenParts::kMostLiterals);
  std::vector<Lit> literals;
  for (const std::uint32_t node : part_inputs_) literals.push_back(network_->input(node));
  parts_.emplace(std::move(literals));
}

Model Simulation::model(const Machine& machine) const {
  Model values = machine.input_values();
  for (const auto& [a, b, c] : std::span(network_->nodes()).subspan(values.size()))
    values.push_back((holds(values, a) && holds(values, b)) != holds(values, c));
  Model model(rest_->variable_count());
  for (Var var = 0; var < model.size(); ++var)
    model[var] = holds(values, network_->signal_of(Lit::positive(var)));
  for (const Lit unit : units_) model[unit.var()] = unit.is_positive();
  return model;
}

}  // namespace clausal
