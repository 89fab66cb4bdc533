#pragma once

#include <string>
#include <string_view>

namespace clausal::logic {

/// With Latin letters for the Cyrillic and Greek ones that look the same.
std::string in_latin_letters(std::string_view name);

/// Names that a reader would take for one have the same key, as `x_1`, `x₁` and `x1` do.
std::string key_of(std::string_view name);

}  // namespace clausal::logic
