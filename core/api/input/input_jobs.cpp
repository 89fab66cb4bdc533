#include "api/input/reading.hpp"

namespace clausal::api {

Started<jobs::Decode> jobs::Decode::start(Request&& request) {
  return finished<Decode>({Source(std::move(request.input), request).take_text()});
}

Started<jobs::ReadText> jobs::ReadText::start(Request&& request) {
  Source source(std::move(request.input), request);
  Result result{.text = source.take_text()};
  contract::Understanding understanding;
  source.tell(understanding, result.warnings);
  result.other_readings = std::move(understanding.other_readings);
  return finished<ReadText>(std::move(result));
}

Started<jobs::Inspect> jobs::Inspect::start(Request&& request) {
  Instance instance = read_untranslated(request);
  Translating(instance).finish();
  return finished<Inspect>(summarised<Result>(instance, {.names = request.names}));
}

Started<jobs::Encode> jobs::Encode::start(Request&& request) {
  const Instance instance = with_counting_warning(read_instance(request, Expect::Typing), request);
  auto result = summarised<Result>(instance, {.names = request.names});
  result.dimacs = write_dimacs(instance.cnf, {}, instance.names());
  return finished<Encode>(std::move(result));
}

}  // namespace clausal::api
