#include "api/input/reader.hpp"
#include "formats/wcnf.hpp"

namespace clausal::api {
namespace {

/// It takes so many forms that only reading tells.
Claim claim_dimacs(std::string_view text, Expect expect) {
  const Header header = header_of(text);
  // It refuses iCNF by name, which in algebra notation could pass for products of letters.
  if (header == Header::Icnf) return Claim::Certain;
  return expect != Expect::Logic || header == Header::Cnf ? Claim::Possible : Claim::No;
}

contract::OtherReading reading_as_wcnf() {
  contract::OtherReading other{.label = "Read as MaxSAT"};
  other.options.format = contract::Format::Wcnf;
  return other;
}

AnnotatedDimacs dimacs_or_offer(std::string_view text, const contract::ReadOptions& options) try {
  return read_annotated_dimacs(
      text, {.strict = options.strict, .locate_clauses = options.locate || options.parsed});
} catch (const MayBeWcnf& error) {
  throw Misreading(error, "", {reading_as_wcnf()});
}

Instance dimacs_instance(std::string_view text, const contract::ReadOptions& options) {
  AnnotatedDimacs read = dimacs_or_offer(text, options);
  Instance instance =
      instance_of(read.has_lists ? "as lists of numbers" : "in DIMACS", std::move(read.file));
  // Clausal's own exports name every variable, and programs depend on their plain results.
  instance.is_numbered = !read.has_foreign_names;
  if (read.may_be_wcnf) offer(instance.understanding, reading_as_wcnf());
  if (read.counting)
    *instance.understanding.reading += "; its comments ask for " + read.counting->what();
  instance.counting = std::move(read.counting);
  return instance;
}

}  // namespace

const Reader kDimacsReader = {claim_dimacs, dimacs_instance};

}  // namespace clausal::api
