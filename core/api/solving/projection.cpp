#include "api/solving/projection.hpp"

#include "api/input/reading.hpp"

namespace clausal::api {

Instance with_counting_terms(Instance instance, const contract::CountingOptions& options,
                             Weighing weighing) {
  if (options.plain && instance.counting) {
    *instance.understanding.reading += ", which is ignored";
    instance.counting.reset();
  }
  if (const std::optional<CountingTerms>& terms = instance.counting) {
    if (terms->projection_fault) throw InputError(*terms->projection_fault);
    if (terms->weight_fault && weighing == Weighing::Applied)
      throw InputError(*terms->weight_fault);
    for (const Warning& warning : terms->warnings) add_warning(instance, warning, options);
  }
  return with_soft_warning(assuming(std::move(instance), options), options);
}

Projection::Projection(const Instance& instance) : instance_(instance) {
  if (!instance.counting || !instance.counting->shown) return;
  const Var count = instance.cnf.variable_count();
  places_.assign(count, count);
  Var next = 0;
  for (const Var var : *instance.counting->shown) places_[var] = next++;
  for (Var& place : places_) {
    if (place == count) place = next++;
  }
  renumbered_.emplace(count);
  for (const LitSpan clause : instance.cnf)
    renumbered_->add(
        converted(clause, [&](Lit lit) { return Lit::of(places_[lit.var()], lit.is_positive()); }));
}

Var Projection::shown() const {
  return renumbered_ ? static_cast<Var>(instance_.counting->shown->size()) : instance_.visible();
}

Model Projection::inner(const Model& model) const {
  Model moved(model.size());
  for (Var var = 0; var < model.size(); ++var) moved[inner(var)] = model[var];
  return moved;
}

Numbers Projection::reported(const Model& model) const {
  if (!renumbered_) return instance_.reported(model);
  return converted(*instance_.counting->shown,
                   [&](Var var) { return Lit::of(var, model[places_[var]]).dimacs(); });
}

}  // namespace clausal::api
