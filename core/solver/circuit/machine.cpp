#include "solver/circuit/machine.hpp"

#include <utility>

#include "cnf/random.hpp"
#include "solver/circuit/columns.hpp"

namespace clausal {

Machine::Machine(Program program)
    : program_(std::move(program)),
      registers_(program_.register_count),
      second_branches_(program_.stages.size()),
      restrictions_(program_.lane_inputs.size() + program_.stages.size(), Value::Unset) {
  for (std::size_t place = 0; place < program_.lane_inputs.size(); ++place) {
    for (std::size_t word = 0; word < kLanes / 64; ++word) {
      const bool is_in_word = place < kWordColumns.size();
      registers_[program_.lane_inputs[place]].vectors[word / 2][word % 2] =
          is_in_word ? kWordColumns[place] : 0 - std::uint64_t{(64 * word) >> place & 1};
    }
  }
}

/// Knuth's estimate: a stage on a random path stands for as many as the branches above multiply to.
double Machine::estimate_length() {
  constexpr int kPaths = 8;
  Random random(0);
  double total = 0;
  for (int path = 0; path < kPaths; ++path) {
    double weight = execute(0) ? 1 : 0;
    for (std::size_t stage = 1; stage < program_.stages.size() && weight > 0; ++stage) {
      const std::uint64_t before = executed_;
      enter(stage);
      Branch& other = second_branches_[stage];
      const bool is_first_alive = execute(stage);
      if (other.is_open) std::swap(input_of(stage), other.values);
      const bool is_second_alive = other.is_open && execute(stage);
      total += weight * static_cast<double>(executed_ - before);
      weight *= (is_first_alive ? 1 : 0) + (is_second_alive ? 1 : 0);
      if (!other.is_open || (is_second_alive && (!is_first_alive || random.coin()))) continue;
      input_of(stage) = other.values;
      execute(stage);
    }
  }
  executed_ = 0;
  return total / kPaths;
}

std::vector<std::uint32_t> Machine::early_inputs(std::size_t most) const {
  std::vector<std::uint32_t> nodes;
  for (const Program::Stage& stage : std::span(program_.stages).subspan(1)) {
    if (!stage.input.is_probed && nodes.size() < most) nodes.push_back(stage.input.node);
  }
  return nodes;
}

void Machine::restrict_to(const std::vector<std::uint32_t>& inputs, std::uint32_t values) {
  stage_ = 0;
  for (std::size_t i = 0; i < inputs.size(); ++i)
    restrictions_[inputs[i]] = (values >> i & 1) != 0 ? Value::True : Value::False;
}

Status Machine::run(std::uint64_t instructions) {
  for (const std::uint64_t limit = executed_ + instructions; executed_ < limit;) {
    if (execute(stage_)) {
      if (stage_ + 1 == program_.stages.size()) return Status::Sat;
      enter(++stage_);
      continue;
    }
    while (stage_ > 0 && !second_branches_[stage_].is_open) --stage_;
    if (stage_ == 0) return Status::Unsat;
    second_branches_[stage_].is_open = false;
    input_of(stage_) = second_branches_[stage_].values;
  }
  return Status::Unknown;
}

void Machine::enter(std::size_t stage) {
  Register& first = input_of(stage);
  Branch& second = second_branches_[stage];
  for (Vector& vector : second.values.vectors) vector = ~Vector{};
  const Value restriction = restrictions_[program_.stages[stage].input.node];
  second.is_open = restriction == Value::Unset;
  first = restriction == Value::True ? second.values : Register{};
  if (!program_.stages[stage].input.is_probed) return;

  // The second branch is true wherever that stays alive, and the first only where nothing else
  // does.
  const Lit alive = program_.stages[stage].alive;
  first = second.values;
  execute(stage);
  for (std::size_t i = 0; i < kVectors; ++i) second.values.vectors[i] = vector_of(alive, i);
  first = {};
  execute(stage);
  Vector either{};
  for (std::size_t i = 0; i < kVectors; ++i) {
    const Vector with_false = vector_of(alive, i);
    either |= second.values.vectors[i] & with_false;
    first.vectors[i] = second.values.vectors[i] & ~with_false;
  }
  second.is_open = (either[0] | either[1]) != 0;
}

bool Machine::execute(std::size_t stage) {
  static constexpr Vector kSigns[] = {{0, 0}, {~std::uint64_t{0}, ~std::uint64_t{0}}};
  const Program::Stage& current = program_.stages[stage];
  Register* const registers = registers_.data();
  for (const Program::Instruction instruction : current.instructions) {
    const Vector* const a = registers[instruction.a.var()].vectors;
    const Vector* const b = registers[instruction.b.var()].vectors;
    const Vector* const c = registers[instruction.c].vectors;
    Vector* const result = registers[instruction.result].vectors;
    const Vector sign_of_a = kSigns[instruction.a.code() & 1];
    const Vector sign_of_b = kSigns[instruction.b.code() & 1];
    const auto fill = [&](auto compute) {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < kVectors; ++i) result[i] = compute(i);
    };
    // The processor learns these branches, as a stage is run millions of times.
    if (instruction.c == 0) {
      fill([&](std::size_t i) { return (a[i] ^ sign_of_a) & (b[i] ^ sign_of_b); });
    } else if (instruction.a == ~Network::kFalse && instruction.b.is_positive()) {
      fill([&](std::size_t i) { return b[i] ^ c[i]; });
    } else {
      fill([&](std::size_t i) { return ((a[i] ^ sign_of_a) & (b[i] ^ sign_of_b)) ^ c[i]; });
    }
  }
  executed_ += 4 + current.instructions.size();
  Vector any{};
  for (std::size_t i = 0; i < kVectors; ++i) any |= vector_of(current.alive, i);
  return (any[0] | any[1]) != 0;
}

Machine::Vector Machine::vector_of(Lit signal, std::size_t index) const {
  const Vector vector = registers_[signal.var()].vectors[index];
  return signal.is_positive() ? vector : ~vector;
}

bool Machine::is_true(Lit signal, std::size_t lane) const {
  return (vector_of(signal, lane / 128)[lane / 64 % 2] >> lane % 64 & 1) != 0;
}

Model Machine::input_values() const {
  std::size_t lane = 0;
  while (!is_true(program_.stages.back().alive, lane)) ++lane;
  Model values(restrictions_.size());
  for (Var node = 0; node < values.size(); ++node)
    values[node] = is_true(Lit::positive(node), lane);
  return values;
}

}  // namespace clausal
