#include "support/budget.hpp"

#include "support/text.hpp"

namespace lrlab {

void Budget::reach_states(uint32_t states) {
  progress_.states = states;
  if (states > limits_.max_states) {
    throw Stopped(Stopped::Reason::states, cat("the limit of ", count_of(limits_.max_states, "state"), " was reached"));
  }
}

void Budget::out_of_memory() const {
  const bool whole = limits_.max_memory % megabyte == 0;
  const std::string limit =
      whole ? cat(grouped(limits_.max_memory / megabyte), " MB") : count_of(limits_.max_memory, "byte");
  throw Stopped(Stopped::Reason::memory, cat("the memory limit of ", limit, " was reached"));
}

void Budget::report() {
  unreported_ = 0;
  if (handler_ && !handler_(progress_)) throw Stopped(Stopped::Reason::cancelled, "the construction was cancelled");
}

}  // namespace lrlab
