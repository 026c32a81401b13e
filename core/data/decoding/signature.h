// Recognises files that are not data as text, whatever their names say. Both functions throw.
#ifndef LIMPID_CORE_DATA_DECODING_SIGNATURE_H_
#define LIMPID_CORE_DATA_DECODING_SIGNATURE_H_

#include <string_view>

namespace limpid::data {

// Workbooks, archives and other binary formats, before decoding.
void RefuseBinary(std::string_view bytes);

// Empty files, web pages and the like, after decoding.
void RefuseOtherText(std::string_view text);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_DECODING_SIGNATURE_H_
