#include "formats/lrat_reader.hpp"

#include <cstdlib>

#include "formats/limits.hpp"
#include "formats/text.hpp"

namespace clausal {
namespace {

constexpr int kStepsSampled = 50;

bool is_proof_comment(std::string_view word) {
  return word.empty() || word[0] == 'c' || word == "s";
}

}  // namespace

bool is_binary_lrat(std::string_view bytes) {
  // A NUL ends each list. DRAT has one list to a step, and LRAT has two for a lemma.
  bool has_second_list = false;
  for (int step = 0; step < kStepsSampled && !bytes.empty(); ++step) {
    const char kind = bytes[0];
    if (kind != 'a' && kind != 'd') return false;
    for (int list = 0; list < (kind == 'a' ? 2 : 1); ++list) {
      const std::size_t end = bytes.find('\0');
      if (end == kNowhere) return has_second_list && step > 1;
      has_second_list = has_second_list || (list == 1 && bytes[0] != 'a' && bytes[0] != 'd');
      bytes.remove_prefix(end + 1);
    }
  }
  return has_second_list;
}

bool is_text_lrat(std::string_view text, std::size_t clauses) {
  // DRAT may have two clauses on a line, but hardly ever on every line, after rising numbers.
  int steps = 0;
  std::uint64_t last = 0;
  for (std::size_t at = 0; at < text.size() && steps < kStepsSampled;) {
    std::string_view line = rest_of_line(text, at);
    at += line.size() + 1;
    const std::string_view first = take_word(line);
    if (is_proof_comment(first)) continue;
    if (!is_integer(first) || !is_digit(first[0])) return false;
    std::size_t zeros = 0;
    std::size_t hints = 0;
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
      if (word == "d" && zeros == 0) return true;
      hints += zeros == 1 && word != "0" ? 1 : 0;
      zeros += word == "0" ? 1 : 0;
    }
    if (zeros != 2 || saturated_number(first) <= last) return false;
    last = saturated_number(first);
    if (++steps == 3 || (last > clauses && hints > 0)) return true;
  }
  return false;
}

double LratReader::fraction_read() const {
  return at_ >= data_.size() ? 1 : static_cast<double>(at_) / static_cast<double>(data_.size());
}

bool LratReader::next(LratStep& step) {
  if (!(is_binary_ ? begin_binary_step(step) : begin_text_step(step))) return false;
  step.line = line_;
  step.clause.clear();
  step.hints.clear();
  const auto number = [&] { return is_binary_ ? binary_number() : text_number(); };
  for (std::int64_t lit = step.is_deletion ? 0 : number(); lit != 0; lit = number()) {
    if (std::abs(lit) > kMaxVariables)
      throw InputError(Code::PastLimit, {line_, 1},
                       "a literal is past the limit of " + counted(kMaxVariables, "variable"));
    step.clause.push_back(Lit::from_dimacs(static_cast<std::int32_t>(lit)));
  }
  for (std::int64_t hint = number(); hint != 0; hint = number()) step.hints.push_back(hint);
  return true;
}

bool LratReader::begin_text_step(LratStep& step) {
  for (std::string_view ahead = rest_; is_proof_comment(take_word(ahead)); ahead = rest_) {
    if (at_ >= data_.size()) return false;
    rest_ = rest_of_line(data_, at_);
    at_ += rest_.size() + 1;
    ++line_;
  }
  const std::int64_t number = text_number();
  if (number < 0)
    throw InputError(Code::BadNumber, {line_, 1}, "a step's number cannot be negative");
  step.number = static_cast<std::uint64_t>(number);
  std::string_view ahead = rest_;
  step.is_deletion = take_word(ahead) == "d";
  if (step.is_deletion) rest_ = ahead;
  return true;
}

std::int64_t LratReader::text_number() {
  constexpr std::size_t kMostDigits = 18;
  const std::string_view word = take_word(rest_);
  if (word.empty())
    throw InputError(Code::MissingTerminator, {line_, 1},
                     "this step of the LRAT proof lacks a final 0");
  if (!is_integer(word) || word.size() > kMostDigits)
    throw InputError(Code::UnexpectedToken, Locator(data_).of(word),
                     "expected a number of an LRAT proof but found " + in_quotes(word));
  return (word[0] == '-' ? -1 : 1) * static_cast<std::int64_t>(saturated_number(word));
}

bool LratReader::begin_binary_step(LratStep& step) {
  if (at_ == data_.size()) return false;
  ++line_;
  const char kind = data_[at_++];
  step.is_deletion = kind == 'd';
  const std::int64_t number = kind == 'a' ? binary_number() : 0;
  if (!step.is_deletion && number <= 0) refuse_damage();
  step.number = static_cast<std::uint64_t>(number);
  return true;
}

/// Seven bits to a byte, low bits first; the lowest bit of all is the sign.
std::int64_t LratReader::binary_number() {
  std::int64_t bits = 0;
  for (int shift = 0;; shift += 7) {
    if (at_ == data_.size() || shift > 49) refuse_damage();
    const auto byte = static_cast<unsigned char>(data_[at_++]);
    bits |= static_cast<std::int64_t>(byte & 0x7F) << shift;
    if (byte < 0x80) return bits % 2 == 0 ? bits / 2 : -(bits / 2);
  }
}

void LratReader::refuse_damage() const {
  throw InputError(Code::DamagedProof, {line_, 1},
                   "the binary proof is damaged at byte " + with_commas(at_));
}

}  // namespace clausal
