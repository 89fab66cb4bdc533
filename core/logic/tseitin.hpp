#pragma once

#include "logic/theory.hpp"

namespace clausal::logic {

/// Turns formulas into clauses, in linear time. The circuit's variables keep their numbers, and
/// each helper for a connective is defined in both directions, so it adds no model.
class Tseitin {
 public:
  enum class Style {
    /// A negation only flips a literal.
    Compact,
    /// As in a textbook, a negated connective gets a helper too.
    Textbook,
  };

  /// `circuit` must outlive this.
  Tseitin(const Circuit& circuit, const Encodings& encodings, Style style = Style::Compact)
      : circuit_(circuit),
        encodings_(encodings),
        style_(style),
        cnf_(circuit.variable_count()),
        literals_(circuit.size()) {}

  /// Makes the node true. What is a clause already, or a conjunction of them, needs no helper.
  void require(NodeId root);
  /// The same in steps: each call of require_next() deals with one conjunct.
  void postpone(NodeId root) { postponed_.push_back({root, true}); }
  bool has_postponed() const { return !postponed_.empty(); }
  void require_next();
  /// A literal that has the node's value.
  Lit literal(NodeId root);

  Cnf& cnf() { return cnf_; }

 private:
  struct Signed {
    NodeId node;
    bool value;
  };

  /// Whether the node has this value when all of some operands have theirs, or when any does.
  enum class Junction { Neither, All, Any };
  Junction open_up(Signed whole, std::vector<Signed>& parts) const;
  void require_any(std::vector<Signed> pending);
  void require_bounds(NodeId node, bool value);
  Lit literal(Signed part) { return part.value ? literal(part.node) : ~literal(part.node); }
  /// These need the literals of the node's operands.
  Lit define(NodeId node);
  Lit define_bounds(NodeId node);
  Lit define_conjunction(std::vector<Lit> operands, bool is_negated = false);
  Sum sum_of(NodeId node);

  const Circuit& circuit_;
  Encodings encodings_;
  Style style_;
  Cnf cnf_;
  std::vector<std::optional<Lit>> literals_;
  std::vector<Signed> postponed_;
};

struct Translation {
  Cnf cnf;
  /// The number of clauses after each premise, and then after the doubt.
  std::vector<std::size_t> ends;
  /// To be minimised: the objective, or its negation.
  std::optional<Sum> cost;
};

/// The clauses of these statements and of the theory's doubt. Throws InputError, at the statement,
/// if an encoding is too large.
Translation translate(const Theory& theory, const std::vector<std::size_t>& premises,
                      const Encodings& encodings);

/// translate() in slices.
class Translator {
 public:
  /// `theory` and `premises` must outlive this.
  Translator(const Theory& theory, const std::vector<std::size_t>& premises,
             const Encodings& encodings);

  /// Does a short piece of work, or one constraint. Returns true when no statement is left.
  bool advance();
  Translation finish() &&;

 private:
  const Theory& theory_;
  const std::vector<std::size_t>& premises_;
  Tseitin tseitin_;
  std::vector<std::size_t> ends_;
};

}  // namespace clausal::logic
