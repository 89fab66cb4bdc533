#pragma once

// Tokens whose role shows only in what follows them.

#include "logic/language/tokens.hpp"

namespace clausal::logic {

/// Makes a Define of each `=` or `:` that gives a formula a name, and drops a `let` before it.
void mark_namings(std::vector<Token>& tokens, Notation notation, Dialect dialect);

/// Whether `word`, at the start of `rest`, is a connective written as a function: `And(p, q)`.
bool is_call(std::string_view word, std::string_view rest);

/// The index of the Break, Divider or End that ends the statement in which `from` lies.
std::size_t statement_end(const std::vector<Token>& tokens, std::size_t from);

/// Such as `A`, `B2` or `C_1`.
bool is_capital_name(std::string_view name);

/// A connective or a negation, with a lone v after an operand.
bool is_logical(const std::vector<Token>& tokens, std::size_t index);

}  // namespace clausal::logic
