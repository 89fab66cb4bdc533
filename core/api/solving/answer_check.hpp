#pragma once

#include "api/generated/solving.hpp"
#include "api/input/instance.hpp"

namespace clausal::api {

/// The check of one kind of answer against an instance, which must outlive it.
class AnswerCheck {
 public:
  virtual ~AnswerCheck() = default;

  /// Does a short piece of work. Returns true when `result` has its verdict. Throws InputError if
  /// the answer cannot be read.
  virtual bool advance(contract::CheckResult& result) = 0;
  virtual double fraction_done() const = 0;
};

/// Text must be decoded for the last two.
std::unique_ptr<AnswerCheck> check_drat(const Instance& instance, std::string bytes,
                                        bool writes_lrat);
std::unique_ptr<AnswerCheck> check_lrat(const Instance& instance, std::string data, bool is_binary);
std::unique_ptr<AnswerCheck> check_models(const Instance& instance, const std::string& text);

/// Makes `result` a refusal. Returns true, as the check has then ended.
bool refuse(contract::CheckResult& result, Code code, std::optional<Position> position,
            std::string reason);

}  // namespace clausal::api
