#include "problems/queens/reader.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "formats/text.hpp"
#include "problems/queens/text_grid.hpp"

namespace clausal::queens {
namespace {

/// In the order of the site's colours for the regions from A on.
constexpr std::array<std::string_view, 9> kColouredSquares = {"🟪", "🟧", "🟦", "🟩", "⬜",
                                                              "🟥", "🟨", "🟫", "⬛"};

using Symbols = std::vector<std::string>;

std::size_t distinct_among(const Symbols& symbols) {
  return std::set<std::string>(symbols.begin(), symbols.end()).size();
}

/// What tells the cells' regions apart. Case does only if that gives as many regions as rows.
Symbols symbols_of(std::string_view text, const Cells& cells, RegionsFile& file) {
  Symbols exact;
  Symbols folded;
  exact.reserve(cells.size());
  folded.reserve(cells.size());
  for (const std::string_view cell : cells) {
    folded.push_back(lower_case(exact.emplace_back(cell.substr(0, cell.find(kAskForEmoji, 1)))));
  }
  const bool keeps_case = distinct_among(exact) == static_cast<std::size_t>(file.size);
  std::map<std::string, std::string> spellings;
  for (std::size_t square = 0; square < cells.size(); ++square) {
    const std::string& first = spellings.emplace(folded[square], exact[square]).first->second;
    if (first == exact[square]) continue;
    file.warnings.push_back({Locator(text).of(cells[square]),
                             in_quotes(first) + " and " + in_quotes(exact[square]) +
                                 " were read as " + (keeps_case ? "two regions" : "one region"),
                             Code::AmbiguousText});
    return keeps_case ? exact : folded;
  }
  return folded;
}

/// Longer names count only where they fit the board, or any few lines of prose would be one.
void require_symbols(std::string_view text, const Cells& cells, bool allows_names) {
  for (const std::string_view cell : cells) {
    const auto is_wordy = [](char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; };
    const bool is_plain = is_one_character(cell) || std::all_of(cell.begin(), cell.end(), is_digit);
    if (std::any_of(cell.begin(), cell.end(), is_wordy) && (is_plain || allows_names)) continue;
    throw InputError(
        Code::BadCell, Locator(text).of(cell),
        in_quotes(cell) +
            " names no region; each square needs a letter, a number or a coloured square");
  }
}

/// The region that a letter or a coloured square stands for, or else kMaxRegions.
int own_region(const std::string& symbol) {
  if (symbol.size() == 1 && is_letter(symbol[0])) return lower_case(symbol)[0] - 'a';
  for (std::size_t region = 0; region < kColouredSquares.size(); ++region) {
    if (symbol == kColouredSquares[region]) return static_cast<int>(region);
  }
  return kMaxRegions;
}

Regions regions_of(std::string_view text, const Cells& cells, const Symbols& symbols) {
  Symbols known;
  for (std::size_t square = 0; square < cells.size(); ++square) {
    if (std::find(known.begin(), known.end(), symbols[square]) != known.end()) continue;
    known.push_back(symbols[square]);
    if (known.size() <= kMaxRegions) continue;
    throw InputError(Code::PastLimit, Locator(text).of(cells[square]),
                     "a board may have at most " + std::to_string(kMaxRegions) + " regions");
  }
  std::sort(known.begin(), known.end(), comes_before);
  Symbols by_region(kMaxRegions);
  const auto region_of = [&](const std::string& symbol) {
    return static_cast<int>(std::find(by_region.begin(), by_region.end(), symbol) -
                            by_region.begin());
  };
  for (const std::string& symbol : known) {
    const int own = own_region(symbol);
    if (own < kMaxRegions && by_region[own].empty()) by_region[own] = symbol;
  }
  for (const std::string& symbol : known) {
    if (region_of(symbol) == kMaxRegions) by_region[region_of("")] = symbol;
  }
  Regions regions(symbols.size());
  std::transform(symbols.begin(), symbols.end(), regions.begin(), region_of);
  return regions;
}

void warn_of_oddities(std::string_view text, const Cells& cells, RegionsFile& file) {
  Locator locator(text);
  if (const int count = region_count(file.regions); count != file.size) {
    file.warnings.push_back({locator.of(cells[0]),
                             "the board has " + counted(file.size, "row") + " but " +
                                 counted(count, "region") + ", so it has no solution",
                             Code::RegionCount});
  }
  std::vector<char> is_seen(cells.size());
  std::vector<std::vector<int>> piece_starts(kMaxRegions);
  for (int square = 0; square < file.size * file.size; ++square) {
    if (is_seen[square] != 0) continue;
    for (const int other : piece_of(file.size, file.regions, square)) is_seen[other] = 1;
    piece_starts[file.regions[square]].push_back(square);
  }
  for (const std::vector<int>& starts : piece_starts) {
    if (starts.size() < 2) continue;
    file.warnings.push_back({locator.of(cells[starts[1]]),
                             "region " + in_quotes(cells[starts[1]]) + " is in " +
                                 counted(starts.size(), "piece") +
                                 ", which get one queen between them",
                             Code::SplitRegion});
  }
}

}  // namespace

void require_short_text(std::size_t bytes) {
  constexpr std::size_t kMostBytes = 1'000'000;
  if (bytes > kMostBytes)
    throw InputError(Code::PastLimit, {}, "the text of a board may have at most 1 MB");
}

RegionsFile read_regions(std::string_view text) {
  require_short_text(text.size());
  RegionsFile file;
  Cells cells;
  for (const Cells& row : find_grid(text, file.warnings)) {
    cells.insert(cells.end(), row.begin(), row.end());
    ++file.size;
  }
  const Symbols symbols = symbols_of(text, cells, file);
  require_symbols(text, cells, distinct_among(symbols) == static_cast<std::size_t>(file.size));
  file.regions = regions_of(text, cells, symbols);
  warn_of_oddities(text, cells, file);
  return file;
}

}  // namespace clausal::queens
