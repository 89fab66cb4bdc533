#include <iostream>

#include "cli/generated/commands.hpp"
#include "cli/printing.hpp"

namespace clausal::cli {

int commands::Check::run(Invocation& invocation) const {
  auto request = invocation.request<jobs::Check>();
  request.proof = read_file(proof_file, SizeLimit::None);
  const auto result = invocation.run<jobs::Check>(std::move(request));
  const bool is_verified = result.status == contract::ProofStatus::Verified;
  if (!is_verified)
    report({proof_file, result.line, result.column}, "error",
           result.reason.value_or("the check was interrupted"));
  if (json) {
    print_json(result);
  } else {
    if (is_verified && result.objective)
      std::cout << "c the model costs " << *result.objective
                << "; that none is better was not checked\n";
    std::cout << (is_verified ? "s VERIFIED\n" : "s NOT VERIFIED\n");
  }
  return is_verified ? 0 : 1;
}

}  // namespace clausal::cli
