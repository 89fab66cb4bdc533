#pragma once

// The lines of the solver competitions, which several commands print.

#include "api/generated/solving.hpp"

namespace clausal::cli {

const char* status_line(Status status);
int exit_code(Status status);
constexpr int kExitOptimum = 30;

/// Such as "f 1 -3 0". Each number is raised by `offset`.
void print_numbers(const char* lead, const std::vector<std::int32_t>& numbers,
                   std::int32_t offset = 0);
/// As `v` lines of at most `width` characters.
void print_model(const std::vector<std::int32_t>& model, std::size_t width = 78);
/// As comments, if there is a model.
void print_names(const api::contract::Verdict& verdict);

}  // namespace clausal::cli
