#include "formats/drat_reader.hpp"

#include <utility>

#include "formats/dimacs_scanner.hpp"
#include "formats/limits.hpp"
#include "formats/text.hpp"
#include "formats/text_decoding.hpp"

namespace clausal {

/// A binary proof starts with `a` or `d` and ends each step with NUL. Text has no NUL, except in
/// UTF-16, where one follows the first letter and a space follows that.
bool is_binary_proof(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("d\0 \0"sv) || bytes.starts_with("d\0\0\0"sv)) return false;
  return (bytes.starts_with('a') || bytes.starts_with('d')) &&
         bytes.find('\0') != std::string_view::npos;
}

DratReader::DratReader(std::string bytes)
    : binary_(is_binary_proof(bytes)),
      data_(binary_ ? std::move(bytes) : decode_text(std::move(bytes))) {}

double DratReader::fraction_read() const {
  return data_.empty() ? 1 : static_cast<double>(at_) / static_cast<double>(data_.size());
}

bool DratReader::next(ProofStep& step) {
  step.clause.clear();
  step.is_deletion = false;
  return binary_ ? next_binary(step) : next_text(step);
}

bool DratReader::next_text(ProofStep& step) {
  const std::string_view text = data_;
  for (bool started = false;;) {
    for (; at_ < text.size() && is_space(text[at_]); ++at_) line_ += text[at_] == '\n' ? 1 : 0;
    if (at_ == text.size()) {
      if (!started) return false;
      throw InputError(Code::MissingTerminator, {step.line, 1},
                       "the proof ends in the middle of a clause");
    }
    std::string_view rest = text.substr(at_);
    const std::string_view word = take_word(rest);
    if (!started && (word[0] == 'c' || word == "s")) {
      at_ += rest_of_line(text, at_).size();
      continue;
    }
    at_ += word.size();
    if (!std::exchange(started, true)) {
      step.line = line_;
      step.is_deletion = word == "d";
      if (step.is_deletion) continue;
    }
    if (word == "0") return true;
    const std::uint64_t number = is_integer(word) ? saturated_number(word) : 0;
    if (number > kMaxVariables) refuse_large_variable(text, word);
    if (number == 0) {
      throw InputError(Code::UnexpectedToken, Locator(text).of(word),
                       "expected a literal of a DRAT proof but found " + in_quotes(word));
    }
    step.clause.push_back(Lit::of(static_cast<Var>(number - 1), word[0] != '-'));
  }
}

bool DratReader::next_binary(ProofStep& step) {
  if (at_ == data_.size()) return false;
  step.line = line_++;
  const auto damaged = [&] {
    return InputError(Code::DamagedProof, {step.line, 1},
                      "the binary proof is damaged at byte " + with_commas(at_));
  };
  const char kind = data_[at_++];
  if (kind != 'a' && kind != 'd') throw damaged();
  step.is_deletion = kind == 'd';
  for (;;) {
    // Seven bits to a byte, low bits first; the number is 2 * variable + sign.
    std::uint64_t number = 0;
    for (int shift = 0;; shift += 7) {
      if (at_ == data_.size() || shift > 28) throw damaged();
      const auto byte = static_cast<unsigned char>(data_[at_++]);
      number |= static_cast<std::uint64_t>(byte & 0x7F) << shift;
      if (byte < 0x80) break;
    }
    if (number == 0) return true;
    if (number == 1 || number / 2 > kMaxVariables) throw damaged();
    step.clause.push_back(Lit::from_code(static_cast<std::uint32_t>(number - 2)));
  }
}

}  // namespace clausal
