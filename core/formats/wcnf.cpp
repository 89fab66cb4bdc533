#include "formats/wcnf.hpp"

#include <algorithm>
#include <charconv>

#include "formats/dimacs_scanner.hpp"
#include "formats/limits.hpp"
#include "formats/text.hpp"

namespace clausal {
namespace {

bool is_wcnf_comment(std::string_view word) {
  return word[0] == 'c' || word[0] == 'C' || word[0] == '#' || word.starts_with("//");
}

class WcnfReader {
 public:
  explicit WcnfReader(std::string_view text) : text_(text) {}

  WcnfFile read() && {
    for (std::size_t at = 0; at < text_.size();) {
      const std::string_view line = rest_of_line(text_, at);
      at += line.size() + 1;
      if (trimmed(line) == "%") {
        require_no_more(text_.substr(std::min(at, text_.size())));
        break;
      }
      read_line(line);
    }
    if (!start_.empty()) {
      if (wrapped_.data() == last_.data()) wrapped_ = {};
      warn(Code::MissingTerminator, last_,
           "the last clause has no final 0; it is read as it stands");
      end_clause();
    }
    finish();
    return std::move(file_);
  }

 private:
  [[noreturn]] void fail(Code code, std::string_view where, const std::string& message) const {
    throw InputError(code, Locator(text_).of(where), message);
  }
  void warn(Code code, std::string_view where, const std::string& message) {
    file_.hard.warnings.push_back({Locator(text_).of(where), message, code});
  }
  std::uint32_t offset_of(const char* place) const {
    return static_cast<std::uint32_t>(place - text_.data());
  }
  std::size_t clause_count() const { return file_.hard.ranges.size() + file_.soft_ranges.size(); }

  void read_line(std::string_view rest) {
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
      if (is_wcnf_comment(word) && clause_.empty()) return read_comment(rest);
      if ((word == "p" || word == "P") && start_.empty()) return read_header(word, rest);
      const bool has_glued_comment =
          word.size() > 1 && word[0] == '0' && is_wcnf_comment(word.substr(1));
      last_ = has_glued_comment ? word.substr(0, 1) : word;
      read_word(last_);
      if (has_glued_comment) break;
    }
    if (!start_.empty() && wrapped_.empty()) wrapped_ = last_;
  }

  void read_comment(std::string_view comment) {
    if (counting_.read(comment)) return;
    if (auto named = name_comment(comment)) {
      named->place = static_cast<std::uint32_t>(clause_count());
      names_.push_back(*named);
    }
  }

  void read_header(std::string_view p, std::string_view rest) {
    const std::string format = lower_case(take_word(rest));
    const std::string_view variables = take_word(rest);
    const std::string_view clauses = take_word(rest);
    const std::string_view top = take_word(rest);
    has_weights_ = format != "cnf";
    const auto is_count = [](std::string_view word) {
      return is_integer(word) && is_digit(word[0]);
    };
    if (!header_.empty() || clause_count() > 0)
      fail(Code::BadHeader, p, "a header must come first, and only once");
    if ((has_weights_ ? format != "wcnf" : !top.empty()) || !is_count(variables) ||
        !is_count(clauses) || !trimmed(rest).empty())
      fail(Code::BadHeader, p, "expected the header \"p wcnf VARIABLES CLAUSES TOP\"");
    if (saturated_number(variables) > kMaxVariables)
      fail(Code::PastLimit, variables,
           "the header declares more variables than the limit of " + with_commas(kMaxVariables));
    header_ = p;
    declared_variables_ = static_cast<Var>(saturated_number(variables));
    declared_clauses_ = saturated_number(clauses);
    if (!top.empty()) top_ = weight_in(top);
  }

  std::uint64_t weight_in(std::string_view word) const {
    const std::string_view digits = word.substr(word.starts_with('+') ? 1 : 0);
    std::uint64_t weight = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), weight);
    if (word[0] == '-') fail(Code::BadNumber, word, "a weight cannot be negative");
    if (error == std::errc::invalid_argument || end != digits.data() + digits.size())
      fail(Code::BadNumber, word,
           "expected a weight, which is a whole number or h, but found " + in_quotes(word));
    if (error != std::errc())
      fail(Code::PastLimit, word, "the weight " + in_quotes(word) + " does not fit in 64 bits");
    return weight;
  }

  void read_word(std::string_view word) {
    if (start_.empty()) {
      start_ = word;
      weight_ = 1;
      if (has_weights_) {
        weight_.reset();
        if (word != "h" && word != "H") weight_ = weight_in(word);
        if (top_ && weight_ >= top_) weight_.reset();
        return;
      }
    }
    if (word == "0") return end_clause();
    const std::uint64_t number = is_integer(word) ? saturated_number(word) : 0;
    if (number > kMaxVariables) refuse_large_variable(text_, word);
    if (number == 0 && !wrapped_.empty() && wrapped_.data() >= start_.data()) refuse_wrapping();
    if (number == 0)
      fail(Code::UnexpectedToken, word, "expected a literal but found " + in_quotes(word));
    clause_.push_back(Lit::of(static_cast<Var>(number - 1), word[0] != '-'));
  }

  void end_clause() {
    (weight_ ? file_.soft.clauses : file_.hard.cnf).add(clause_);
    (weight_ ? file_.soft_ranges : file_.hard.ranges)
        .push_back({offset_of(start_.data()), offset_of(last_.data() + last_.size())});
    if (weight_) file_.soft.weights.push_back(*weight_);
    clause_.clear();
    start_ = {};
  }

  /// SATLIB ends its files with `%` and `0`.
  void require_no_more(std::string_view rest) const {
    if (rest = trimmed(rest); !rest.empty() && rest != "0")
      fail(Code::UnexpectedToken, rest, "the formula ends at the \"%\" above, but more follows");
  }

  [[noreturn]] void refuse_wrapping() const {
    fail(Code::MissingTerminator, wrapped_,
         "this line has no final 0, so the next line's weight would be taken for a literal");
  }

  void finish() {
    if (header_.empty() && clause_count() == 0)
      warn(Code::EmptyInput, text_,
           "there are no clauses here; a soft one looks like \"5 1 -2 0\"");
    // Only a header's count can tell a clause of several lines from a missing 0.
    const bool is_confirmed = !header_.empty() && declared_clauses_ == clause_count();
    if (!wrapped_.empty() && !is_confirmed) refuse_wrapping();
    if (!header_.empty() && !is_confirmed)
      warn(Code::HeaderMismatch, header_,
           "the header announces " + counted(declared_clauses_, "clause") + " but the text has " +
               with_commas(clause_count()) + "; all are read");
    Cnf& hard = file_.hard.cnf;
    const Var used = std::max(hard.variable_count(), file_.soft.clauses.variable_count());
    if (!header_.empty() && used > declared_variables_)
      warn(Code::HeaderMismatch, header_,
           "the header declares " + counted(declared_variables_, "variable") +
               " but the clauses use " + with_commas(used) + "; all are read");
    while (hard.variable_count() < std::max(used, declared_variables_)) hard.new_variable();
    file_.counting = counting_.terms(text_, hard.variable_count());
    keep_true_names(names_, hard.variable_count());
    for (const NameComment& comment : names_) file_.hard.names[comment.var] = comment.name;
  }

  std::string_view text_;
  WcnfFile file_;
  std::vector<NameComment> names_;
  CountingComments counting_;
  std::string_view header_;
  Var declared_variables_ = 0;
  std::uint64_t declared_clauses_ = 0;
  std::optional<std::uint64_t> top_;
  bool has_weights_ = true;

  /// The first word of the clause being read, or empty.
  std::string_view start_;
  std::string_view last_;
  /// Absent for a hard clause.
  std::optional<std::uint64_t> weight_;
  std::vector<Lit> clause_;
  /// The end of the first line that left its clause open.
  std::string_view wrapped_;
};

}  // namespace

WcnfFile read_wcnf(std::string_view text) { return WcnfReader(text).read(); }

bool is_hard_clause(std::string_view line) {
  if (take_word(line) != "h" || trimmed(line).empty()) return false;
  for (auto word = take_word(line); word != "0" && !word.empty(); word = take_word(line)) {
    if (!is_integer(word)) return false;
  }
  return true;
}

Header header_of(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); at += rest_of_line(text, at).size() + 1) {
    std::string_view line = rest_of_line(text, at);
    const std::string_view first = take_word(line);
    if (first.empty() || is_wcnf_comment(first)) continue;
    const std::string format = first == "p" || first == "P" ? lower_case(take_word(line)) : "";
    if (format == "inccnf") return Header::Icnf;
    return format == "wcnf" ? Header::Wcnf : format == "cnf" ? Header::Cnf : Header::None;
  }
  return Header::None;
}

bool looks_like_wcnf(std::string_view text) {
  if (const Header header = header_of(text); header != Header::None) return header == Header::Wcnf;
  // Any number of soft clauses may come before the first hard one.
  for (std::size_t at = text.find('h'); at != kNowhere; at = text.find('h', at)) {
    const std::size_t before = text.substr(0, at).find_last_not_of(" \t");
    const std::string_view rest = rest_of_line(text, at);
    if ((before == kNowhere || text[before] == '\n') && is_hard_clause(rest)) return true;
    at += rest.size();
  }
  return false;
}

bool is_named_as_wcnf(std::string_view path) {
  const std::string name = lower_case(path);
  const auto endings = {".wcnf", ".wcnf.gz", ".wcnf.xz", ".wcnf.bz2", ".wcnf.zst", ".wcnf.txt"};
  return std::any_of(endings.begin(), endings.end(),
                     [&](const char* ending) { return name.ends_with(ending); });
}

}  // namespace clausal
