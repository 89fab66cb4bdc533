#pragma once

#include <cstddef>

#include "cnf/literal.hpp"

namespace clausal {

// Both keep a formula within WebAssembly's 4 GB and its offsets within 32 bits.
// wasm/src/limits.ts repeats the first, to refuse a file before it is copied.
constexpr std::size_t kMaxInputBytes = 500'000'000;
constexpr Var kMaxVariables = 20'000'000;

/// A text's format is judged by this much of its start.
constexpr std::size_t kSampleBytes = 100'000;
/// Of the statements, clauses or rows that a reading lists.
constexpr std::size_t kMostShownLines = 200;

/// Throws InputError if `bytes` is past the limit.
void require_input_size(std::size_t bytes);

}  // namespace clausal
