#include "api/cubes/cubes_job.hpp"

#include "api/generated/cubes.hpp"
#include "api/input/reading.hpp"
#include "solver/cubes/coverage.hpp"
#include "solver/cubes/splitter.hpp"

namespace clausal::api {
namespace {

std::string icnf_of(const Instance& instance, const Cnf& cubes, bool is_complete) {
  std::string text = write_dimacs(instance.cnf, {}, instance.names());
  text.replace(0, text.find('\n'), "p inccnf");
  if (!is_complete) text += "c stopped early; the cubes cover everything, but some are not split\n";
  for (const LitSpan cube : cubes) text.append("a ").append(text_of_cube(cube)).append("\n");
  return text;
}

class CubesJob : public Job<jobs::Cubes> {
 public:
  explicit CubesJob(Request& request)
      : shown_{.names = request.names, .helpers = true},
        instance_(with_counting_warning(read_for_splitting(request), request)),
        splitter_(instance_.cnf, static_cast<std::size_t>(request.depth)) {}

  bool advance() override { return is_complete_ = splitter_.advance(); }

  Progress progress() const override {
    return {.cubes = splitter_.finished_count(), .fraction = splitter_.finished_share()};
  }

  Result result() override {
    const Cnf all = splitter_.cubes();
    if (!cubes::cover_everything(all)) throw std::logic_error("the cubes leave a gap");
    auto result = summarised<Result>(instance_, shown_);
    result.cubes = to_dimacs_lists(all);
    result.refuted = splitter_.refuted_count();
    result.complete = is_complete_;
    result.icnf = icnf_of(instance_, all, is_complete_);
    return result;
  }

 private:
  Shown shown_;
  Instance instance_;
  cubes::Splitter splitter_;
  bool is_complete_ = false;
};

}  // namespace

Instance read_for_splitting(contract::ReadOptions& options) {
  Instance instance = read_instance(options);
  if (instance.theory && instance.theory->objective)
    add_warning(instance,
                {{},
                 "the result is about the constraints alone, and ignores the objective",
                 Code::SkippedText},
                options);
  return instance;
}

std::string text_of_cube(LitSpan cube) {
  std::string text;
  for (const Lit lit : cube) text.append(std::to_string(lit.dimacs())).append(" ");
  return text + "0";
}

Started<jobs::Cubes> jobs::Cubes::start(Request&& request) {
  return std::make_unique<CubesJob>(request);
}

}  // namespace clausal::api
