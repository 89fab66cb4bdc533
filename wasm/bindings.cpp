// The whole Embind surface: start a job, run it in slices, take its result.
// wasm/src/core.d.ts is the view from JavaScript.

#include <emscripten.h>
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "api/edge/encoded_job.hpp"
#include "api/edge/failure.hpp"

const bool clausal::api::kIsLean = CLAUSAL_LEAN;

namespace {

using clausal::api::Json;
using clausal::api::Message;
using emscripten::val;

template <typename Container>
val view_of(Container& data) {
  using Element = std::conditional_t<sizeof(data[0]) == 1, std::uint8_t, std::int32_t>;
  return val(
      emscripten::typed_memory_view(data.size(), reinterpret_cast<const Element*>(data.data())));
}

template <typename Container>
Container copy_of(const val& array) {
  Container data(array["length"].as<std::size_t>(), 0);
  view_of(data).template call<void>("set", array);
  return data;
}

Message to_message(const std::string& fields, const val& attachments) {
  Message message{Json::parse(fields, nullptr, false), {}};
  // JSON.stringify writes half of a surrogate pair as an escape, which is not Unicode.
  if (message.fields.is_discarded())
    throw std::invalid_argument("an option has text that is not valid Unicode");
  const val names = val::global("Object").call<val>("keys", attachments);
  for (const std::string& name : emscripten::vecFromJSArray<std::string>(names)) {
    const val array = attachments[name];
    if (array["BYTES_PER_ELEMENT"].as<int>() == 1) {
      message.attachments[name] = copy_of<std::string>(array);
    } else {
      message.attachments[name] = copy_of<std::vector<std::int32_t>>(array);
    }
  }
  return message;
}

/// Crossing into JavaScript costs more than a small message does, so they cross together.
val to_objects(std::vector<Message> messages) {
  Json list = Json::array();
  for (Message& message : messages) list.push_back(std::move(message.fields));
  val objects = val::global("JSON").call<val>("parse", clausal::api::to_text(list));
  for (std::size_t index = 0; index < messages.size(); ++index) {
    for (const auto& [name, attachment] : messages[index].attachments) {
      objects[index].set(
          name, std::visit([](auto& data) { return view_of(data).template call<val>("slice"); },
                           attachment));
    }
  }
  return objects;
}

val to_object(Message message) {
  std::vector<Message> messages;
  messages.push_back(std::move(message));
  return to_objects(std::move(messages))[0];
}

/// Exceptions must not cross into JavaScript, where they are opaque; they become `{ failure }`.
template <typename Action>
val guarded(Action action) {
  try {
    return action();
  } catch (const clausal::api::NeedsWholeCore&) {
    return to_object({{{"needsWholeCore", true}}, {}});
  } catch (const std::exception&) {
    const Message failure = clausal::api::message_from(clausal::api::current_failure());
    return to_object({{{"failure", failure.fields}}, {}});
  }
}

class JobHandle {
 public:
  val start(const std::string& kind, const std::string& fields, const val& attachments) {
    return guarded([&] {
      job_ = clausal::api::start_job(kind, to_message(fields, attachments));
      return val::object();
    });
  }

  val run(double milliseconds, unsigned most_items) {
    return guarded([&] {
      const double deadline = emscripten_get_now() + milliseconds;
      std::vector<Message> items;
      bool done = false;
      do {
        done = job_->advance();
        for (Message& item : job_->take_items()) items.push_back(std::move(item));
      } while (!done && items.size() < most_items && emscripten_get_now() < deadline);
      val slice = val::object();
      slice.set("done", done);
      slice.set("items", to_objects(std::move(items)));
      return slice;
    });
  }

  val progress() const {
    return guarded([&] { return to_object(job_->progress()); });
  }

  val result() {
    return guarded([&] { return to_object(job_->result()); });
  }

 private:
  std::unique_ptr<clausal::api::EncodedJob> job_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(clausal) {
  emscripten::class_<JobHandle>("Job")
      .constructor<>()
      .function("start", &JobHandle::start)
      .function("run", &JobHandle::run)
      .function("progress", &JobHandle::progress)
      .function("result", &JobHandle::result);
}
