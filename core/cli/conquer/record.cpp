#include "cli/conquer/record.hpp"

#include <lzma.h>

#include <array>
#include <cinttypes>
#include <cstdio>

#include "formats/text.hpp"

namespace clausal::cli {
namespace {

constexpr std::string_view kRecordStart = "clausal-cube-1 ";
constexpr std::string_view kModelStart = "model=";
constexpr std::array kRecordedWork = {&SolverStats::conflicts, &SolverStats::decisions,
                                      &SolverStats::propagations, &SolverStats::restarts,
                                      &SolverStats::flips};

}  // namespace

std::string digest_of(std::string_view bytes) {
  const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
  std::array<char, 25> digits{};
  std::snprintf(digits.data(), digits.size(), "%016" PRIx64 "%08" PRIx32,
                lzma_crc64(data, bytes.size(), 0), lzma_crc32(data, bytes.size(), 0));
  return digits.data();
}

std::optional<std::vector<Lit>> cube_from(std::string_view text, Var variables) {
  std::vector<Lit> cube;
  for (std::string_view word = take_word(text); word != "0"; word = take_word(text)) {
    const std::uint64_t number = is_integer(word) ? saturated_number(word) : 0;
    if (number == 0 || number > variables) return std::nullopt;
    cube.push_back(Lit::of(static_cast<Var>(number - 1), word[0] != '-'));
  }
  if (!trimmed(text).empty()) return std::nullopt;
  return cube;
}

std::string line_of(const CubeRecord& record) {
  std::string line = std::string(kRecordStart) + record.formula + " " + record.cube + " ";
  for (const auto count : kRecordedWork) line.append(std::to_string(record.work.*count)) += ' ';
  if (record.model) {
    line += kModelStart;
    for (const bool value : *record.model) line += value ? '1' : '0';
  } else {
    line += "refuted";
  }
  return line + " " + digest_of(line);
}

std::optional<CubeRecord> record_in(std::string_view line) {
  const std::size_t start = line.rfind(kRecordStart);
  if (start == kNowhere) return std::nullopt;
  line = trimmed(line.substr(start));
  std::string_view rest = line;
  take_word(rest);
  CubeRecord record{std::string(take_word(rest)), ""};
  for (auto word = take_word(rest); !word.empty() && word != "0"; word = take_word(rest))
    record.cube.append(word).append(" ");
  record.cube += "0";
  for (const auto count : kRecordedWork) {
    const std::string_view word = take_word(rest);
    if (!is_integer(word)) return std::nullopt;
    record.work.*count = saturated_number(word);
  }
  if (const std::string_view verdict = take_word(rest); verdict.starts_with(kModelStart)) {
    record.model.emplace();
    for (const char digit : verdict.substr(kModelStart.size()))
      record.model->push_back(digit == '1');
  }
  // This one comparison checks the verdict's word, the digest, and that nothing follows.
  if (line_of(record) != line) return std::nullopt;
  return record;
}

}  // namespace clausal::cli
