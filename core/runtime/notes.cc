#include "core/runtime/notes.h"

#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

// Work on constants leaves no steps, so a long loop of it must not fill memory with names.
constexpr uint32_t kMostConstantsNamed = 1000;

// Null for a value that no one expression built: a scalar, a table's row or the tail of a list.
const void* AddressOf(Value value) {
  const bool shared = value.Is(Tag::kRow) || (value.Is(Tag::kArray) && value.spare() != 0);
  return value.IsScalar() || value.IsFunction() || shared ? nullptr : value.As<void>();
}

}  // namespace

void Notes::Place(Value value, uint32_t note, Heap& heap) {
  const void* address = AddressOf(value);
  if (address != nullptr && places_.try_emplace(address, note).second) heap.Charge(sizeof(Value));
}

std::optional<uint32_t> Notes::PlaceOf(Value value) const {
  const auto found = places_.find(AddressOf(value));
  return found == places_.end() ? std::nullopt : std::optional(found->second);
}

Value Notes::Name(Value scalar, uint32_t note, Value given, Recorder& recorder) {
  const bool live = recorder.IsLive(scalar.vertex());
  if (note >= constants_named_.size()) constants_named_.resize(note + 1);
  // A constant that can be tested by itself stays bare, or it would seem to have chosen a branch.
  if (!live && (scalar.tag() > Tag::kText || ++constants_named_[note] > kMostConstantsNamed)) {
    return scalar;
  }
  return recorder.Always(compile::Primitive::kNote, scalar, {scalar, Value::Number(note), given},
                         live);
}

Value CallNotePrimitive(const Call& call) {
  Context& context = call.context;
  const auto note = static_cast<uint32_t>(call.args[0].number());
  const Value value = call.args[1];
  if (context.program.notes[note].kind >= compile::Note::Kind::kPlace) {
    context.notes.Place(value, note, context.heap);
  } else if (context.recorder.explaining() && value.IsScalar()) {
    return context.notes.Name(value, note, call.args[2], context.recorder);
  }
  return value;
}

}  // namespace limpid::runtime
