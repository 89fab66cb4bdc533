// Cube and conquer.

#include <iostream>

#include "api/cubes/cubes_job.hpp"
#include "cli/answers.hpp"
#include "cli/conquer/conquest.hpp"
#include "cli/conquer/record.hpp"
#include "cli/generated/commands.hpp"
#include "cli/printing.hpp"
#include "formats/text.hpp"
#include "solver/portfolio.hpp"

namespace clausal::cli {

int commands::Cubes::run(Invocation& invocation) const {
  auto result = invocation.run<jobs::Cubes>(invocation.request<jobs::Cubes>());
  if (json) {
    print_json(std::move(result));
  } else {
    std::cout << *result.icnf;
  }
  return 0;
}

int commands::Conquer::run(Invocation& invocation) const {
  invocation.if_cut_off(status_line(Status::Unknown));
  const auto result =
      invocation.run<cli::Conquer>({invocation.request<jobs::Cubes>(), state, parallel_options});
  if (json) {
    print_json(result);
    return exit_code(result.status);
  }
  if (result.cubes) {
    std::cout << "c refuted " << with_commas(result.refuted) << " of "
              << counted(*result.cubes, "cube");
    if (result.refuted_earlier > 0)
      std::cout << ", " << with_commas(result.refuted_earlier) << " of them in earlier runs";
    std::cout << '\n';
  }
  std::cout << status_line(result.status);
  if (result.model) print_model(*result.model);
  print_names(result);
  return exit_code(result.status);
}

/// It exits with 0 for either answer, so that parallel takes only a job without one for failed.
int commands::SolveCube::run(Invocation& /*invocation*/) const {
  std::string text = read_file(file, SizeLimit::None);
  CubeRecord record{digest_of(text), ""};
  Cnf cnf = read_dimacs(std::exchange(text, {})).cnf;
  const auto literals = cube_from(cube, cnf.variable_count());
  if (!literals)
    throw Refusal(Code::BadOption, "--cube must be literals of the formula and a final 0");
  record.cube = api::text_of_cube(*literals);
  // As units and not as assumptions, they let the solver simplify, and every engine work.
  for (const Lit lit : *literals) cnf.add({lit});

  deadline::enter(deadline::Phase::Working);
  Portfolio portfolio(cnf, {});
  while (!portfolio.advance() && !deadline::has_passed()) continue;
  deadline::enter(deadline::Phase::Printing);
  require_finished(portfolio.answer().status != Status::Unknown);
  record.work = portfolio.stats();
  if (portfolio.answer().status == Status::Sat) record.model = portfolio.answer().model;
  if (json) {
    print_message({{{"record", line_of(record)}}, {}});
  } else {
    std::cout << line_of(record) << '\n';
  }
  return 0;
}

}  // namespace clausal::cli
