#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace clausal::api::fpuzzles {

/// Undoes compressToBase64 of the JavaScript library lz-string, which has no build for C++, and
/// gives JSON in ASCII. What follows the end of the data is ignored. Nothing if the data is
/// damaged, cut short, or would be longer than `most` characters.
std::optional<std::string> decompress(std::string_view base64, std::size_t most);

}  // namespace clausal::api::fpuzzles
