// From a file's bytes to UTF-8.
#ifndef LIMPID_CORE_DATA_DECODING_DECODE_H_
#define LIMPID_CORE_DATA_DECODING_DECODE_H_

#include <string>
#include <string_view>

#include "core/data/notes.h"

namespace limpid::data {

// Valid UTF-8 without a byte-order mark. An empty `encoding` is found from the bytes.
std::string Decode(std::string bytes, std::string_view encoding, Notes& notes);

bool IsAllAscii(std::string_view bytes);
bool IsUtf8(std::string_view bytes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_DECODING_DECODE_H_
