#pragma once

#include "api/generated/cubes.hpp"

namespace clausal::cli {

/// The job behind `conquer`, in the form of those in api::jobs. It needs processes and files, so
/// the package does not have it.
struct Conquer {
  struct Request {
    api::jobs::Cubes::Request splitting;
    std::string state;
    std::vector<std::string> parallel_options;
  };
  using Result = api::contract::ConquerResult;
  using Progress = api::contract::Nothing;
  using Item = api::contract::Nothing;
  static api::Started<Conquer> start(Request&& request);
};

}  // namespace clausal::cli
