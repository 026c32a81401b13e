# Provides the targets abseil and nlohmann_json::nlohmann_json and, natively, the GTest:: ones.
# Whatever the system does not have is fetched.
include(FetchContent)

find_program(LIMPID_CCACHE ccache)
if(LIMPID_CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${LIMPID_CCACHE})
endif()

# Sets NAME_SOURCE_DIR. The library's own build is not read, which spares most of its compiling and
# any quarrel between its CMakeLists.txt and a newer CMake.
macro(limpid_fetch name url sha256)
  FetchContent_Declare(${name} URL ${url} URL_HASH SHA256=${sha256} DOWNLOAD_EXTRACT_TIMESTAMP ON
                       SOURCE_SUBDIR not-built)
  FetchContent_MakeAvailable(${name})
endmacro()

# Always from source: a system's Abseil is machine code, is not instrumented for the sanitizers,
# and may have a string_view of its own. On Debian, scripts/lib/abseil.mjs supplies the source
# through FETCHCONTENT_SOURCE_DIR_ABSEIL.
limpid_fetch(abseil https://github.com/abseil/abseil-cpp/archive/refs/tags/20220623.1.tar.gz
             91ac87d30cc6d79f9ab974c51874a704de9c2647c40f6932597329a282217ba8)
# Abseil's own targets would bring in threads, time zones and cords. If a link lacks one of its
# symbols, add the file here.
set(abseil_sources
    base/internal/raw_logging.cc
    base/internal/throw_delegate.cc
    container/internal/raw_hash_set.cc
    hash/internal/city.cc
    hash/internal/hash.cc
    hash/internal/low_level_hash.cc
    numeric/int128.cc
    strings/ascii.cc
    strings/charconv.cc
    strings/internal/charconv_bigint.cc
    strings/internal/charconv_parse.cc
    strings/internal/memutil.cc
    strings/match.cc
    strings/numbers.cc
    strings/str_cat.cc
    strings/str_replace.cc
    strings/str_split.cc)
list(TRANSFORM abseil_sources PREPEND ${abseil_SOURCE_DIR}/absl/)
add_library(abseil STATIC ${abseil_sources})
target_include_directories(abseil SYSTEM PUBLIC ${abseil_SOURCE_DIR})
target_compile_options(abseil PRIVATE -w)

# The headers are copied because naming their folder would put the host's C library in front of
# Emscripten's.
find_path(LIMPID_JSON_HEADERS nlohmann/json.hpp PATHS /usr/include /usr/local/include
          /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
if(NOT LIMPID_JSON_HEADERS)
  limpid_fetch(json https://github.com/nlohmann/json/releases/download/v3.11.2/json.tar.xz
               8c4b26bf4b422252e13f332bc5e388ec0ab5c3443d24399acb675e68278d341f)
  set(LIMPID_JSON_HEADERS ${json_SOURCE_DIR}/include)
endif()
file(COPY ${LIMPID_JSON_HEADERS}/nlohmann DESTINATION ${PROJECT_BINARY_DIR}/include)
add_library(nlohmann_json::nlohmann_json INTERFACE IMPORTED)
target_include_directories(nlohmann_json::nlohmann_json INTERFACE ${PROJECT_BINARY_DIR}/include)

if(NOT EMSCRIPTEN AND NOT LIMPID_FUZZ)
  find_package(GTest CONFIG QUIET)
  if(NOT TARGET GTest::gmock_main)
    limpid_fetch(googletest
                 https://github.com/google/googletest/archive/refs/tags/release-1.12.1.tar.gz
                 81964fe578e9bd7c94dfdb09c8e4d6e6759e19967e397dbea48d1c10e45d0df2)
    add_subdirectory(${googletest_SOURCE_DIR} ${googletest_BINARY_DIR} EXCLUDE_FROM_ALL SYSTEM)
  endif()
endif()
