#pragma once

#include <array>
#include <cstdint>

namespace clausal {

/// The 64 assignments of six variables, one in each bit: the bits in which each variable is true.
inline constexpr std::array<std::uint64_t, 6> kWordColumns = {
    0xAAAAAAAAAAAAAAAAU, 0xCCCCCCCCCCCCCCCCU, 0xF0F0F0F0F0F0F0F0U,
    0xFF00FF00FF00FF00U, 0xFFFF0000FFFF0000U, 0xFFFFFFFF00000000U};

}  // namespace clausal
