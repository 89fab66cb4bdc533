#pragma once

#include "api/edge/message.hpp"
#include "formats/text.hpp"
#include "problems/sudoku/reader.hpp"

namespace clausal::api::fpuzzles {

/// One puzzle's JSON, while it is being read.
class Document {
 public:
  /// Parses `text`, which begins at `start`. If it came out of a link, every fault is reported
  /// there.
  Document(std::string_view text, Position start, bool is_packed);

  const Json& root() const { return root_; }
  int size() const { return size_; }

  /// Later faults are in entry `index`, counted from 1, of this key at the top; 0 is the key
  /// itself.
  void enter(std::string key, std::size_t index = 0);
  [[noreturn]] void fail(const std::string& fault, Code code = Code::BadRule) const;
  /// Notes something that the verdict will not account for. `what` is a whole noun phrase.
  void ignore(const std::string& name, const std::string& what);

  /// Null if it is absent, or `object` is none.
  static const Json& field(const Json& object, const char* key);
  /// The items of a list; none for null.
  const Json& list(const Json& json) const;
  /// A string, or a number's digits, without spaces around it. Empty for null.
  static std::string text_of(const Json& json);
  /// Nothing unless it is a whole number from 0, perhaps in quotes.
  static std::optional<int> number_of(const Json& json);
  /// Both count from 0, and may lie outside the grid.
  std::pair<int, int> row_and_column(const Json& name) const;
  bool is_inside(int row, int column) const;
  int cell(const Json& name) const;
  sudoku::CellList cells(const Json& names) const;

  sudoku::Variant variant;
  std::vector<Warning> warnings;

 private:
  Position position() const;
  Position position_at(std::size_t offset) const;

  std::string_view text_;
  Position start_;
  bool is_packed_;
  Json root_;
  int size_ = 0;
  std::string key_;
  std::size_t index_ = 0;
};

/// Where the text has `"key"` and a colon, from `offset` on; or kNowhere.
std::size_t find_key(std::string_view text, std::string_view key, std::size_t offset = 0);

}  // namespace clausal::api::fpuzzles
