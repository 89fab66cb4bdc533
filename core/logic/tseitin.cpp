#include "logic/tseitin.hpp"

#include <algorithm>

#include "encode/gates.hpp"

namespace clausal::logic {

Tseitin::Junction Tseitin::open_up(Signed whole, std::vector<Signed>& parts) const {
  const Op op = circuit_.op(whole.node);
  const std::span<const NodeId> operands = circuit_.operands(whole.node);
  parts.clear();
  if (op == Op::True || op == Op::False)
    return (op == Op::True) == whole.value ? Junction::All : Junction::Any;
  const bool is_conjunction = op == Op::And || op == Op::Nand;
  if (!is_conjunction && op != Op::Or && op != Op::Nor && op != Op::Implies)
    return Junction::Neither;
  const bool value = whole.value != (op == Op::Nand || op == Op::Nor);
  for (const NodeId operand : operands) parts.push_back({operand, value});
  if (op == Op::Implies) parts[0].value = !value;
  return is_conjunction == value ? Junction::All : Junction::Any;
}

void Tseitin::require(NodeId root) {
  postpone(root);
  while (has_postponed()) require_next();
}

void Tseitin::require_next() {
  const Signed next = postponed_.back();
  postponed_.pop_back();
  const Op op = circuit_.op(next.node);
  const std::span<const NodeId> operands = circuit_.operands(next.node);
  std::vector<Signed> parts;
  if (op == Op::Not) {
    postponed_.push_back({operands[0], !next.value});
  } else if (op == Op::Bounds) {
    require_bounds(next.node, next.value);
  } else if (op == Op::Iff || op == Op::Xor) {
    const Lit left = literal(operands[0]);
    const Lit right = literal({operands[1], (op == Op::Iff) == next.value});
    cnf_.add({~left, right});
    cnf_.add({left, ~right});
  } else if (open_up(next, parts) == Junction::All) {
    postponed_.insert(postponed_.end(), parts.rbegin(), parts.rend());
  } else {
    require_any({next});
  }
}

void Tseitin::require_any(std::vector<Signed> pending) {
  std::vector<Lit> clause;
  std::vector<Signed> parts;
  while (!pending.empty()) {
    const Signed next = pending.back();
    pending.pop_back();
    if (circuit_.op(next.node) == Op::Not) {
      pending.push_back({circuit_.operands(next.node)[0], !next.value});
    } else if (!literals_[next.node] && open_up(next, parts) == Junction::Any) {
      pending.insert(pending.end(), parts.rbegin(), parts.rend());
    } else {
      clause.push_back(literal(next));
    }
  }
  ClauseSink(cnf_).define(clause);
}

Sum Tseitin::sum_of(NodeId node) {
  Sum sum;
  for (const NodeId operand : circuit_.operands(node))
    sum.terms.push_back({circuit_.bounds(node).weights[sum.terms.size()], literal(operand)});
  return sum;
}

void Tseitin::require_bounds(NodeId node, bool value) {
  const Bounds& bounds = circuit_.bounds(node);
  if (value) {
    add_constraint(cnf_, {sum_of(node), bounds.least, bounds.most}, encodings_);
  } else if (bounds.least && bounds.most) {
    cnf_.add({~literal(node)});
  } else if (bounds.least) {
    add_constraint(cnf_, {sum_of(node), std::nullopt, *bounds.least - 1}, encodings_);
  } else {
    add_constraint(cnf_, {sum_of(node), *bounds.most + 1, std::nullopt}, encodings_);
  }
}

Lit Tseitin::literal(NodeId root) {
  if (literals_[root]) return *literals_[root];
  for (std::vector<NodeId> pending = {root}; !pending.empty();) {
    const NodeId node = pending.back();
    const std::size_t before = pending.size();
    const std::span<const NodeId> operands = circuit_.operands(node);
    std::copy_if(operands.rbegin(), operands.rend(), std::back_inserter(pending),
                 [&](NodeId operand) { return !literals_[operand]; });
    if (pending.size() > before) continue;
    if (!literals_[node]) literals_[node] = define(node);
    pending.pop_back();
  }
  return *literals_[root];
}

Lit Tseitin::define_conjunction(std::vector<Lit> operands, bool is_negated) {
  const ClauseSink sink(cnf_);
  const Lit helper = sink.helper();
  const Lit all = is_negated ? ~helper : helper;
  for (Lit& operand : operands) {
    sink.define({~all, operand});
    operand = ~operand;
  }
  operands.insert(operands.begin(), all);
  sink.define(operands);
  return helper;
}

Lit Tseitin::define(NodeId node) {
  const Op op = circuit_.op(node);
  const std::span<const NodeId> operands = circuit_.operands(node);
  if (op == Op::Variable) return Lit::positive(circuit_.variable(node));
  if (op == Op::Bounds) return define_bounds(node);
  if (op == Op::Iff || op == Op::Xor)
    return add_xor(cnf_, literal(operands[0]), literal({operands[1], op == Op::Xor}));
  if (op == Op::Not) {
    const Lit flipped = ~literal(operands[0]);
    const bool is_literal = circuit_.op(operands[0]) == Op::Variable;
    return style_ == Style::Compact || is_literal ? flipped : define_conjunction({flipped});
  }
  std::vector<Signed> parts;
  const bool is_negated = open_up({node, true}, parts) == Junction::Any;
  std::vector<Lit> conjuncts(parts.size());
  std::transform(parts.begin(), parts.end(), conjuncts.begin(), [&](Signed part) {
    return literal({part.node, part.value != is_negated});
  });
  return define_conjunction(std::move(conjuncts), is_negated);
}

Lit Tseitin::define_bounds(NodeId node) {
  const Sum sum = sum_of(node);
  ClauseSink sink(cnf_);
  const auto at_least = [&](const Integer& least, bool is_negated) {
    const Lit helper = sink.helper();
    sink.condition = is_negated ? ~helper : helper;
    add_constraint(sink, {sum, least, std::nullopt}, encodings_);
    sink.condition = ~*sink.condition;
    add_constraint(sink, {sum, std::nullopt, least - 1}, encodings_);
    return helper;
  };
  const Bounds& bounds = circuit_.bounds(node);
  std::vector<Lit> sides;
  if (bounds.least) sides.push_back(at_least(*bounds.least, false));
  if (bounds.most) sides.push_back(at_least(*bounds.most + 1, true));
  return sides.size() == 1 ? sides[0] : define_conjunction(sides);
}

Translator::Translator(const Theory& theory, const std::vector<std::size_t>& premises,
                       const Encodings& encodings)
    : theory_(theory), premises_(premises), tseitin_(theory.circuit, encodings) {}

bool Translator::advance() {
  constexpr std::size_t kLiteralsPerTurn = 10'000;
  const auto written = [&] { return tseitin_.cnf().literals().size(); };
  const std::size_t limit = written() + kLiteralsPerTurn;
  for (std::size_t steps = 0; ends_.size() <= premises_.size(); ++steps) {
    if (written() + steps >= limit) return false;
    const Statement* premise =
        ends_.size() < premises_.size() ? &theory_.statements[premises_[ends_.size()]] : nullptr;
    if (!tseitin_.has_postponed())
      tseitin_.postpone(premise != nullptr ? premise->root : theory_.doubt);
    try {
      tseitin_.require_next();
    } catch (const Refusal& too_large) {
      const Position last =
          theory_.statements.empty() ? Position() : theory_.statements.back().begin;
      throw InputError(too_large.code(), premise != nullptr ? premise->begin : last,
                       too_large.what());
    }
    if (!tseitin_.has_postponed()) ends_.push_back(tseitin_.cnf().clause_count());
  }
  return true;
}

Translation Translator::finish() && {
  while (!advance()) continue;
  std::optional<Sum> cost;
  if (const auto& objective = theory_.objective) {
    const auto as_cost = [&](const Integer& value) {
      return objective->is_maximised ? -value : value;
    };
    cost = Sum{{}, as_cost(objective->constant)};
    for (std::size_t i = 0; i < objective->operands.size(); ++i)
      cost->terms.push_back(
          {as_cost(objective->weights[i]), tseitin_.literal(objective->operands[i])});
  }
  return {std::move(tseitin_.cnf()), std::move(ends_), std::move(cost)};
}

Translation translate(const Theory& theory, const std::vector<std::size_t>& premises,
                      const Encodings& encodings) {
  return Translator(theory, premises, encodings).finish();
}

}  // namespace clausal::logic
