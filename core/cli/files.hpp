#pragma once

#include <string>

namespace clausal::cli {

enum class SizeLimit { Input, None };

/// The bytes of a file, or of standard input for `-`, with gzip, xz, bzip2 or zstd unpacked.
/// Throws Refusal if it cannot be read, and InputError past the limit.
std::string read_file(const std::string& path, SizeLimit limit = SizeLimit::Input);

}  // namespace clausal::cli
