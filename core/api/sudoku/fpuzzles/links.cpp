// Finds f-puzzles data in a text: as JSON, or packed into links.

#include "api/sudoku/fpuzzles/format.hpp"
#include "api/sudoku/fpuzzles/keys.hpp"
#include "api/sudoku/fpuzzles/lz_string.hpp"

namespace clausal::api::fpuzzles {
namespace {

constexpr std::size_t kMostJsonBytes = 2'000'000;
/// What lz-string makes of `{`.
constexpr std::string_view kPayloadStart = "N4";
constexpr std::size_t kShortestPayload = 20;

/// Whether `key` holds a list of lists of objects.
bool has_table_of_objects(std::string_view text, std::string_view key) {
  const std::size_t at = find_key(text, key);
  std::string start;
  for (std::size_t i = at + key.size() + 2; at != kNowhere && i < text.size() && start.size() < 4;
       ++i) {
    if (!is_space(text[i])) start += text[i];
  }
  return start == ":[[{";
}

bool is_fpuzzles_json(std::string_view text) {
  if (text.find('{') == kNowhere) return false;
  const auto is_used = [&](const Key& key) { return find_key(text, key.key) != kNowhere; };
  return has_table_of_objects(text, "grid") || text.find("“grid”") != kNowhere ||
         (find_key(text, "grid") != kNowhere &&
          std::any_of(std::begin(kKeys), std::end(kKeys), is_used));
}

/// The part of a line from its payload on, or from the host of a link that has none.
std::string_view link_in(std::string_view line) {
  for (const std::string_view marker :
       {"load=", "load%3D", "fpuzzles", "fpuz", "/scl", "=scl", "/ctc", "=ctc"}) {
    const std::size_t at = line.find(std::string(marker).append(kPayloadStart));
    if (at != kNowhere && line.size() - at > kShortestPayload)
      return line.substr(at + marker.size());
  }
  // A 25x25 grid may begin with N4 too.
  if ((line.starts_with("N4Ig") || line.starts_with("N4KA")) && line.size() > kShortestPayload)
    return line;
  for (const std::string_view host :
       {"f-puzzles.com", "sudokupad.app", "crackingthecryptic.com", "tinyurl.com", "bit.ly"}) {
    if (const std::size_t at = line.find(host); at != kNowhere) return line.substr(at);
  }
  return {};
}

/// Undoes what browsers, chats and mail programs do to a payload.
std::string restored(std::string_view payload) {
  std::string plain;
  for (std::size_t at = 0; at < payload.size(); ++at) {
    char next = payload[at];
    // Some links are encoded twice.
    while (next == '%' && at + 2 < payload.size()) {
      next = static_cast<char>(
          std::strtol(std::string(payload.substr(at + 1, 2)).c_str(), nullptr, 16));
      at += 2;
    }
    if (next == '\n' || next == '\r') {
      at = std::min(payload.find_first_not_of("\r\n> ", at), payload.size()) - 1;
    } else {
      plain += next == ' ' ? '+' : next;
    }
  }
  return plain;
}

/// Servers collapse `//` in a path, so up to `doublings` slashes from `from` on are tried twice.
std::optional<std::string> unpacked(const std::string& payload, int doublings, std::size_t from,
                                    std::size_t& effort) {
  if (doublings == 0) {
    effort -= std::min(effort, payload.size());
    std::optional<std::string> json = decompress(payload, kMostJsonBytes);
    return json && Json::accept(*json) ? json : std::nullopt;
  }
  for (std::size_t at = payload.find('/', from); at != kNowhere && effort > 0;
       at = payload.find('/', at + 1)) {
    if (auto json = unpacked(std::string(payload).insert(at, "/"), doublings - 1, at + 1, effort))
      return json;
  }
  return {};
}

[[noreturn]] void refuse_drawing(Position position) {
  throw InputError(Code::OtherFormat, position,
                   "this is SudokuPad's own format, which draws a puzzle but does not state its "
                   "rules; use the puzzle's f-puzzles link or file");
}

void add_document(sudoku::Batch& batch, std::string_view json, Position start, bool is_packed) {
  if (json.size() > kMostJsonBytes)
    throw InputError(Code::PastLimit, start, "the f-puzzles JSON is larger than the limit of 2 MB");
  if (is_packed && find_key(json, "grid") == kNowhere) refuse_drawing(start);
  Document document(json, start, is_packed);
  sudoku::Puzzle puzzle = read_puzzle(document);
  puzzle.line = start.line;
  batch.entries.emplace_back(std::move(puzzle));
  batch.warnings.insert(batch.warnings.end(), document.warnings.begin(), document.warnings.end());
}

void add_link(sudoku::Batch& batch, std::string_view link, Position position, std::size_t& effort) {
  if (!link.starts_with(kPayloadStart)) {
    throw InputError(Code::RemotePuzzle, position,
                     "this link only names a puzzle on a server, and links are never fetched; open "
                     "it there, and copy its long f-puzzles link or its JSON");
  }
  const std::string payload = restored(link);
  for (int doublings = 0; doublings <= 3; ++doublings) {
    if (const auto json = unpacked(payload, doublings, 0, effort))
      return add_document(batch, *json, position, true);
  }
  // SudokuPad's own data is no JSON.
  if (const auto other = decompress(payload, kMostJsonBytes);
      other && find_key(*other, "grid") == kNowhere)
    refuse_drawing(position);
  throw InputError(Code::DamagedArchive, position,
                   "the puzzle in this link is damaged or cut short; copy the whole link again");
}

/// A link takes in the lines of base64 that follow it, since mail wraps long ones.
std::vector<std::string_view> split_links(std::string_view text, bool in_comments,
                                          std::vector<std::string_view>& other_lines) {
  std::vector<std::string_view> links;
  bool may_go_on = false;
  for (std::size_t at = 0; at < text.size(); at += rest_of_line(text, at).size() + 1) {
    std::string_view line = trimmed(rest_of_line(text, at));
    line.remove_prefix(std::min(line.find_first_not_of("> "), line.size()));
    const bool is_comment = line.starts_with('#') || line.starts_with("//");
    const std::string_view link = is_comment && !in_comments ? "" : link_in(line);
    may_go_on =
        may_go_on && line.find(' ') == kNowhere && std::any_of(line.begin(), line.end(), is_letter);
    if (!link.empty()) {
      links.push_back(link);
      may_go_on = true;
    } else if (may_go_on) {
      links.back() = {links.back().data(),
                      static_cast<std::size_t>(line.data() + line.size() - links.back().data())};
    } else if (!line.empty()) {
      other_lines.push_back(line);
    }
  }
  return links;
}

/// The outermost objects, whatever stands around them: a list, a code fence or line ends.
std::vector<std::string_view> split_objects(std::string_view text) {
  std::vector<std::string_view> objects;
  for (std::size_t start = text.find('{'); start != kNowhere;) {
    std::size_t end = start;
    bool is_in_string = false;
    for (int depth = 0; end < text.size() && (depth > 0 || end == start); ++end) {
      if (text[end] == '"') is_in_string = !is_in_string;
      if (!is_in_string) depth += (text[end] == '{' ? 1 : 0) - (text[end] == '}' ? 1 : 0);
      if (text[end] == '\\') ++end;
    }
    objects.push_back(text.substr(start, end - start));
    start = text.find('{', end);
  }
  return objects;
}

/// Goes on after a bad one, and throws only if it can read none.
template <typename Add>
sudoku::Batch read_each(std::string_view text, const std::vector<std::string_view>& sources,
                        Add add) {
  sudoku::Batch batch;
  Locator locator(text);
  for (const std::string_view source : sources) {
    try {
      add(batch, source, locator.of(source));
    } catch (const InputError& error) {
      batch.entries.emplace_back(sudoku::BadPuzzle{error, in_quotes(source)});
    }
  }
  const auto is_bad = [](const sudoku::Batch::Entry& entry) { return entry.index() == 1; };
  if (std::all_of(batch.entries.begin(), batch.entries.end(), is_bad))
    throw InputError(std::get<sudoku::BadPuzzle>(batch.entries[0]).error);
  return batch;
}

sudoku::Batch read_objects(std::string_view text) {
  std::vector<std::string_view> objects = split_objects(text);
  // After a stray brace, the rest of a puzzle would pass for other text, and its rules be lost.
  const auto is_cut_off = [&](std::size_t index) {
    const char* const end = objects[index].data() + objects[index].size();
    const char* const next =
        index + 1 < objects.size() ? objects[index + 1].data() : text.data() + text.size();
    return std::find(end, next, '"') != next;
  };
  for (std::size_t index = 0; index < objects.size(); ++index) {
    if (is_cut_off(index)) objects = {text.substr(text.find('{'))};
  }
  return read_each(text, objects, [](sudoku::Batch& batch, std::string_view json, Position start) {
    add_document(batch, json, start, false);
  });
}

sudoku::Batch read_links(std::string_view text, const std::vector<std::string_view>& links,
                         const std::vector<std::string_view>& other_lines) {
  // In characters of payload, for all repairs together.
  std::size_t effort = 10'000'000;
  sudoku::Batch batch =
      read_each(text, links, [&](sudoku::Batch& into, std::string_view link, Position start) {
        add_link(into, link, start, effort);
      });
  batch.prose_lines = other_lines.size();
  const auto plain =
      std::find_if(other_lines.begin(), other_lines.end(), [](std::string_view line) {
        return std::count_if(line.begin(), line.end(),
                             [](char c) { return is_digit(c) || c == '.'; }) >= 9;
      });
  if (plain != other_lines.end()) {
    batch.warnings.push_back(
        {Locator(text).of(*plain),
         "skipped " + in_quotes(*plain) +
             " and any other digits, since a text with links is read for its links alone",
         Code::SkippedText});
  }
  return batch;
}

}  // namespace

sudoku::Batch read_any_sudokus(std::string_view text) {
  if (is_fpuzzles_json(text)) return read_objects(text);
  if (has_table_of_objects(text, "cells")) refuse_drawing({});
  std::vector<std::string_view> other_lines;
  std::vector<std::string_view> links;
  if (text.find(kPayloadStart) != kNowhere) links = split_links(text, false, other_lines);
  const auto has_payload = [](std::string_view link) { return link.starts_with(kPayloadStart); };
  if (std::any_of(links.begin(), links.end(), has_payload))
    return read_links(text, links, other_lines);
  try {
    return sudoku::read_batch(text);
  } catch (const InputError& error) {
    if (error.code() != Code::EmptyInput) throw;
    // Beside a grid, a short link or one in a comment only says where the grid is from.
    other_lines.clear();
    links = split_links(text, true, other_lines);
    if (links.empty()) throw;
    return read_links(text, links, other_lines);
  }
}

}  // namespace clausal::api::fpuzzles
