#include "api/input/assumptions.hpp"

#include <algorithm>
#include <set>

#include "formats/text.hpp"
#include "formats/text_decoding.hpp"

namespace clausal::api {
namespace {

/// Spaces and commas part the words, except within quotes and within the brackets of `q[1,2]`.
std::vector<std::string> assumed_words(std::string_view text) {
  std::vector<std::string> words(1);
  bool is_quoted = false;
  int depth = 0;
  for (const char c : text) {
    depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
    if (c == '"') {
      is_quoted = !is_quoted;
    } else if (is_quoted || depth > 0 || (!is_space(c) && c != ',')) {
      words.back() += c;
    } else {
      words.emplace_back();
    }
  }
  std::erase(words, "");
  // As in a clause of DIMACS.
  if (!words.empty() && words.back() == "0") words.pop_back();
  return words;
}

}  // namespace

std::map<std::string, Var, std::less<>> variables_by_name(const Instance& instance) {
  std::map<std::string, Var, std::less<>> variables;
  std::set<std::string> repeated;
  const auto add = [&](const std::string& name, Var var) {
    if (!variables.emplace(name, var).second) repeated.insert(name);
  };
  for (const auto& [var, name] : instance.given_names) add(name, var);
  for (Var var = 0; instance.theory && var < instance.visible(); ++var)
    add(instance.theory->names[var], var);
  for (const std::string& name : repeated) variables.erase(name);
  return variables;
}

std::vector<Lit> read_assumptions(std::string_view text, const Instance& instance) {
  std::optional<std::map<std::string, Var, std::less<>>> named;
  std::vector<Lit> literals;
  std::set<Lit> seen;
  for (const std::string& word : assumed_words(decode_text(std::string(text)))) {
    const std::size_t sign = word.starts_with("¬") ? 2 : word.find_first_of("-~!") == 0 ? 1 : 0;
    const std::string name = word.substr(sign);
    Var var = 0;
    if (is_integer(name) && name[0] != '-') {
      const std::uint64_t number = saturated_number(name);
      if (number == 0 || number > instance.visible())
        throw Refusal(Code::OutOfRange, "the assumption " + in_quotes(word) +
                                            " is not a literal of this formula, which has " +
                                            counted(instance.visible(), "variable"));
      var = static_cast<Var>(number - 1);
    } else {
      if (!named) named = variables_by_name(instance);
      const auto found = named->find(name);
      if (found == named->end())
        throw Refusal(Code::UnknownName, "the assumption " + in_quotes(word) +
                                             " is neither a number nor the name of one variable");
      var = found->second;
    }
    if (seen.insert(Lit::of(var, sign == 0)).second) literals.push_back(Lit::of(var, sign == 0));
  }
  return literals;
}

}  // namespace clausal::api
