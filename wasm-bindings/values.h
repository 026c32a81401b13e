// Moves arrays, texts and failures across the boundary. Arrays are copied in one piece.
#ifndef LIMPID_WASM_BINDINGS_VALUES_H_
#define LIMPID_WASM_BINDINGS_VALUES_H_

#include <emscripten/val.h>

#include <new>
#include <stdexcept>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "core/base/json_writer.h"
#include "core/data/words.h"
#include "core/figure/describe.h"

namespace limpid::bindings {

using emscripten::val;

template <typename Container>
val BytesOf(const Container& items) {
  return val(emscripten::typed_memory_view(items.size() * sizeof(items[0]),
                                           reinterpret_cast<const uint8_t*>(items.data())));
}

// From a Uint8Array of the items' bytes.
template <typename Container>
Container FromBytes(const val& bytes) {
  Container items;
  items.resize(bytes["length"].as<size_t>() / sizeof(items[0]));
  BytesOf(items).template call<void>("set", bytes);
  return items;
}

// From a Body, which writes itself into place, so that a large text is not copied on the way.
inline std::string FromBody(const val& body) {
  std::string bytes(body["room"].as<size_t>(), '\0');
  const val outcome = body.call<val>("write", BytesOf(bytes));
  bytes.resize(outcome["written"].as<size_t>());
  data::AppendExactly(bytes, FromBytes<std::string>(outcome["rest"]));
  return bytes;
}

// To a Uint8Array with a buffer of its own.
template <typename Container>
val ToBytes(const Container& items) {
  return BytesOf(items).template call<val>("slice");
}

template <typename T, typename Read>
std::vector<T> FromArray(const val& array, Read read) {
  std::vector<T> items;
  const auto size = array["length"].as<size_t>();
  for (size_t i = 0; i < size; ++i) items.push_back(read(array[i]));
  return items;
}

inline std::string TextOf(const val& text) { return text.as<std::string>(); }

// Runs `work`. An exception cannot cross the boundary, so a failure comes back as `{ fault }`.
inline val Guard(absl::FunctionRef<val()> work) {
  // Empty for want of memory, so that nothing is allocated until the failed work has let go of its.
  Error fault;
  try {
    return work();
  } catch (Error& error) {
    fault = std::move(error);
  } catch (const std::bad_alloc&) {
  } catch (const std::length_error&) {
  }
  if (fault.summary.empty()) {
    fault.summary = "there is not enough memory: the browser or the system refused to give more";
    fault.help = "The engine can use 4 GB at most, and far less on a phone.";
  }
  val failure = val::object();
  failure.set("fault", figure::DescribeErrors({fault}));
  return failure;
}

}  // namespace limpid::bindings

#endif  // LIMPID_WASM_BINDINGS_VALUES_H_
