#include <fstream>
#include <iostream>

#include "cli/answers.hpp"
#include "cli/generated/commands.hpp"
#include "cli/printing.hpp"

namespace clausal::cli {
namespace {

constexpr const char* kMayBeMoreModels = "c stopped early; there may be more models\n";

/// The MaxSAT Evaluation's form: a digit for each variable.
void print_digits(const std::vector<std::int32_t>& model) {
  std::string digits;
  for (const std::int32_t lit : model) digits += lit > 0 ? '1' : '0';
  std::cout << "v " << digits << '\n';
}

void print_count(const contract::CountResult& result) {
  if (result.fraction) std::cout << "c rounded; the exact count is " << *result.fraction << '\n';
  std::cout << (result.weighted ? "s wmc " : "s mc ") << result.count << '\n';
  constexpr int kShareDigits = 12;
  std::cout.precision(kShareDigits);
  for (const auto& [variable, name, share] :
       result.shares.value_or(std::vector<contract::Share>())) {
    // Rounding must not make it look certain.
    const double shown = share < 1 ? std::min(share, 1 - 1e-12) : share;
    std::cout << "c share " << variable << ' ' << shown << (name ? " " + *name : "") << '\n';
  }
}

void print_improvement(const contract::Improvement& improvement, bool as_json) {
  // The model comes once, at the end.
  if (as_json) return print_message({api::message_from(improvement).fields, {}});
  std::cout << "o " << improvement.objective << std::endl;
}

int solve(const commands::Solve& command, Invocation& invocation) {
  auto request = invocation.request<jobs::Solve>();
  request.proof = !command.proof_file.value_or("").empty();
  std::ofstream proof;
  const auto require_proof_written = [&, is_wanted = request.proof] {
    if (is_wanted && !proof.flush())
      throw Refusal(Code::CannotWrite, "cannot write " + *command.proof_file);
  };
  if (request.proof) proof.open(*command.proof_file, std::ios::binary);
  require_proof_written();
  const auto result = invocation.run<jobs::Solve>(std::move(request), [&](const auto& item) {
    if (const auto* piece = std::get_if<contract::ProofPiece>(&item)) proof << piece->proof;
    if (const auto* step = std::get_if<contract::TraceItem>(&item)) print_step(*step, command.json);
    if (const auto* better = std::get_if<contract::Improvement>(&item))
      print_improvement(*better, command.json);
  });
  require_proof_written();

  const bool is_optimal = result.optimal.value_or(false);
  if (command.json) {
    print_json(result);
  } else {
    const auto explain = [](const auto& kind) { std::cout << "c " << kind.explanation << '\n'; };
    if (result.certificate) std::visit(explain, *result.certificate);
    if (result.algebraic_certificate) std::visit(explain, *result.algebraic_certificate);
    std::cout << (is_optimal ? "s OPTIMUM FOUND\n" : status_line(result.status));
    if (result.failed) print_numbers("f", *result.failed);
    if (result.model && result.soft_clauses) print_digits(*result.model);
    if (result.model && !result.soft_clauses) print_model(*result.model);
    print_names(result);
  }
  return is_optimal ? kExitOptimum : exit_code(result.status);
}

int list_models(const commands::Solve& command, Invocation& invocation) {
  auto request = invocation.request<jobs::Models>();
  request.all_models = true;
  bool has_model = false;
  const auto result = invocation.run<jobs::Models>(std::move(request), [&](const auto& item) {
    if (const auto* step = std::get_if<contract::TraceItem>(&item))
      return print_step(*step, command.json);
    if (command.json) return print_json(item);
    if (!std::exchange(has_model, true)) {
      std::cout << status_line(Status::Sat);
      invocation.if_cut_off(kMayBeMoreModels);
    }
    print_model(std::get<contract::ListedModel>(item).model, std::string::npos);
  });
  if (command.json) {
    print_json(result);
  } else if (!has_model) {
    std::cout << status_line(result.complete ? Status::Unsat : Status::Unknown);
  } else if (!result.complete) {
    std::cout << kMayBeMoreModels;
  }
  if (!command.json) print_names(result);
  return result.complete ? exit_code(result.status) : 0;
}

int count_models(const commands::Solve& command, Invocation& invocation) {
  const auto result = invocation.run<jobs::Count>(
      invocation.request<jobs::Count>(), [&](const auto& step) { print_step(step, command.json); });
  const Status status = result.exact ? result.status : Status::Unknown;
  if (command.json) {
    print_json(result);
  } else if (status == Status::Unknown) {
    std::cout << (result.weighted
                      ? "c stopped early; the weighted count is at least " + result.count + "\n"
                      : "c stopped early; there are at least " + result.count + " models\n")
              << status_line(status);
  } else {
    std::cout << status_line(status);
    print_count(result);
  }
  return exit_code(status);
}

}  // namespace

int commands::Solve::run(Invocation& invocation) const {
  invocation.if_cut_off(status_line(Status::Unknown));
  if (all) return list_models(*this, invocation);
  return count ? count_models(*this, invocation) : solve(*this, invocation);
}

}  // namespace clausal::cli
