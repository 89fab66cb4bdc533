#pragma once

// A result says so if fewer threads worked than were asked for. These warnings are not about the
// text, so `strict` leaves them as they are.

#include "api/generated/solving.hpp"
#include "solver/team/team.hpp"

namespace clausal::api {

/// Does nothing if only one was asked for. `work` is the subject of a sentence, such as "counting".
void warn_of_one_thread(contract::Verdict& verdict, std::uint64_t asked, const std::string& work);
void warn_of_losses(contract::Verdict& verdict, std::uint64_t asked,
                    const team::Attendance& attendance);

}  // namespace clausal::api
