#include "logic/language/lookalikes.hpp"

#include "formats/text.hpp"

namespace clausal::logic {

std::string in_latin_letters(std::string_view name) {
  // Each of these has two bytes.
  constexpr std::string_view kForeign = "АВЕКМНОРСТХУаеорсухіѕјԛΑΒΕΖΗΙΚΜΝΟΡΤΥΧϜονρ";
  constexpr std::string_view kLatin = "ABEKMHOPCTXYaeopcyxisjqABEZHIKMNOPTYXFovp";
  std::string latin;
  while (!name.empty()) {
    const bool starts_wide = name.size() > 1 && (name[0] & 0xE0) == 0xC0;
    const std::size_t place = starts_wide ? kForeign.find(name.substr(0, 2)) : kNowhere;
    latin += place == kNowhere ? name[0] : kLatin[place / 2];
    name.remove_prefix(place == kNowhere ? 1 : 2);
  }
  return latin;
}

std::string key_of(std::string_view name) {
  std::string key;
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (name.substr(at).starts_with("\xE2\x82") && at + 2 < name.size()) {
      at += 2;
      key += static_cast<char>('0' + (name[at] & 0x3F));
    } else if (name[at] != '_' || (at > 0 && is_digit(name[at - 1]))) {
      key += name[at];
    }
  }
  return in_latin_letters(key);
}

}  // namespace clausal::logic
