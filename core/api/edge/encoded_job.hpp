#pragma once

#include "api/edge/requests.hpp"
#include "api/edge/results.hpp"
#include "api/job.hpp"

namespace clausal::api {

/// Any job, for a caller that knows it only by its name. The methods are those of Job.
class EncodedJob {
 public:
  virtual ~EncodedJob() = default;

  virtual bool advance() = 0;
  virtual Message progress() const = 0;
  virtual Message result() = 0;
  virtual std::vector<Message> take_items() = 0;
};

template <typename Declared>
std::unique_ptr<EncodedJob> start_encoded(Message& request) {
  struct Encoded : EncodedJob {
    bool advance() override { return job->advance(); }
    Message progress() const override { return message_from(job->progress()); }
    Message result() override { return message_from(job->result()); }
    std::vector<Message> take_items() override {
      std::vector<Message> items;
      for (auto& item : job->take_items()) items.push_back(MessageWriter::write(item));
      return items;
    }
    Started<Declared> job;
  };
  auto encoded = std::make_unique<Encoded>();
  encoded->job = Declared::start(request_from<typename Declared::Request>(request));
  return encoded;
}

/// `name` is that of a job in the contract.
std::unique_ptr<EncodedJob> start_job(std::string_view name, Message request);

struct JobRow {
  std::string_view name;
  std::unique_ptr<EncodedJob> (*start)(Message& request);
};

// The generated table, in two parts so that a lean program can drop the second. Each gives null for
// a name that it does not have.
std::unique_ptr<EncodedJob> start_lean_job(std::string_view name, Message& request);
std::unique_ptr<EncodedJob> start_other_job(std::string_view name, Message& request);

}  // namespace clausal::api
