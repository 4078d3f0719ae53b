// The first line is a pattern, and the rest a text to match it in. What the matcher remembers must change no match.
#include <cstdlib>

#include "pattern/dfa.hpp"
#include "support/source.hpp"
#include "support/text.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace lrlab;
  const std::string text = decode_text(std::string(data, data + size));
  try {
    Nfa nfa;
    add_pattern(nfa, cat('/', text.substr(0, text.find('\n')), '/'), 0);
    const Dfa dfa(nfa);
    Matcher matcher(dfa, text);
    for (uint32_t at = 0; at < text.size(); ++at) {
      if (matcher.longest_at(at).length != Matcher(dfa, text).longest_at(at).length) std::abort();
    }
  } catch (const PatternError&) {
    return 0;
  }
  return 0;
}
