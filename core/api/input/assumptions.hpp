#pragma once

#include "api/input/instance.hpp"

namespace clausal::api {

/// The user's variables by their names. A name that two of them have is left out.
std::map<std::string, Var, std::less<>> variables_by_name(const Instance& instance);

/// The literals of the option `assume`, each once. Throws Refusal.
std::vector<Lit> read_assumptions(std::string_view text, const Instance& instance);

}  // namespace clausal::api
