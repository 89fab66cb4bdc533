#pragma once

// How an input was read, as every kind of result tells it.

#include "api/generated/common.hpp"
#include "cnf/input_error.hpp"
#include "formats/limits.hpp"

namespace clausal::api {

/// A fault in a text that other options would read.
class Misreading : public InputError {
 public:
  /// `advice` goes on from the error's message, and names the other reading.
  Misreading(const InputError& error, const std::string& advice,
             std::vector<contract::OtherReading> others)
      : InputError(error.code(), error.position(), error.what() + advice),
        others_(std::move(others)) {}

  const std::vector<contract::OtherReading>& others() const { return others_; }

 private:
  std::vector<contract::OtherReading> others_;
};

inline void offer(contract::Understanding& understanding, contract::OtherReading other) {
  if (!understanding.other_readings) understanding.other_readings.emplace();
  understanding.other_readings->push_back(std::move(other));
}

}  // namespace clausal::api
