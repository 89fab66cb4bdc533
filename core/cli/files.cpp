#include "cli/files.hpp"

#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <memory>
#include <vector>

#include "cli/unpacking.hpp"
#include "cnf/input_error.hpp"
#include "formats/limits.hpp"

namespace clausal::cli {
namespace {

[[noreturn]] void refuse_damaged(const std::string& path, std::string_view packing) {
  throw Refusal(Code::DamagedArchive, "cannot read " + path + ": the " + std::string(packing) +
                                          " data is damaged or cut short");
}

}  // namespace

std::string read_file(const std::string& path, SizeLimit limit) {
  const auto require_size = [&](std::size_t size) {
    if (limit == SizeLimit::Input) require_input_size(size);
  };
  // zlib passes bytes that are not gzip through unchanged.
  const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(
      path == "-" ? gzdopen(dup(STDIN_FILENO), "rb") : gzopen(path.c_str(), "rb"), gzclose);
  if (!file) throw Refusal(Code::CannotRead, "cannot open " + path + ": " + std::strerror(errno));

  std::string bytes;
  std::error_code not_a_plain_file;
  if (const auto size = std::filesystem::file_size(path, not_a_plain_file); !not_a_plain_file) {
    require_size(size);
    bytes.reserve(size);
  }
  std::vector<char> buffer(std::size_t{1} << 16);
  for (int count = 1; count > 0; require_size(bytes.size())) {
    count = gzread(file.get(), buffer.data(), static_cast<unsigned>(buffer.size()));
    if (count > 0) bytes.append(buffer.data(), static_cast<std::size_t>(count));
  }
  int status = Z_OK;
  gzerror(file.get(), &status);
  if (status == Z_ERRNO)
    throw Refusal(Code::CannotRead, "cannot read " + path + ": " + std::strerror(errno));
  if (status != Z_OK) refuse_damaged(path, "gzip");

  if (const Packing* packing = gzdirect(file.get()) != 0 ? packing_of(bytes) : nullptr) {
    const std::string packed = std::exchange(bytes, {});
    const bool is_whole = packing->unpack(packed, [&](std::string_view piece) {
      require_size(bytes.size() + piece.size());
      bytes.append(piece);
    });
    if (!is_whole) refuse_damaged(path, packing->name);
  }
  return bytes;
}

}  // namespace clausal::cli
