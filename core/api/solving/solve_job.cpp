#include "api/input/reading.hpp"
#include "api/solving/best_model.hpp"

namespace clausal::api {
namespace {

class SolveJob : public Job<jobs::Solve> {
 public:
  explicit SolveJob(Request& request)
      : shown_{.names = request.names},
        search_(read_untranslated(request), request,
                {.proof = request.proof ? &proof_ : nullptr,
                 .trace = trace_of(request, [this](auto step) { emit(std::move(step)); })},
                [this](auto improvement) { emit(std::move(improvement)); }) {}

  bool advance() override {
    const bool is_done = search_.advance();
    if (std::string piece = proof_.take(); !piece.empty())
      emit(contract::ProofPiece{std::move(piece)});
    return is_done;
  }

  Progress progress() const override { return search_.stats(); }

  Result result() override {
    Result result;
    search_.report(shown_, result);
    return result;
  }

 private:
  Shown shown_;
  ProofWriter proof_;
  BestModelSearch search_;
};

}  // namespace

Started<jobs::Solve> jobs::Solve::start(Request&& request) {
  return std::make_unique<SolveJob>(request);
}

}  // namespace clausal::api
