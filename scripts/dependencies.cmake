# Provides the absl:: targets, nlohmann_json::nlohmann_json and, natively, the GTest:: targets.
# Whatever the system does not have is fetched.
include(FetchContent)

find_program(LIMPID_CCACHE ccache)
if(LIMPID_CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${LIMPID_CCACHE})
endif()

# Only the parts of a fetched library that Limpid links get built.
function(limpid_fetch name url)
  FetchContent_Declare(${name} URL ${url} DOWNLOAD_EXTRACT_TIMESTAMP ON ${ARGN})
  FetchContent_GetProperties(${name})
  if(NOT ${name}_POPULATED)
    FetchContent_Populate(${name})
    add_subdirectory(${${name}_SOURCE_DIR} ${${name}_BINARY_DIR} EXCLUDE_FROM_ALL SYSTEM)
  endif()
endfunction()

# Always from source: a system's Abseil is machine code, is not instrumented for the sanitizers,
# and may have a string_view of its own. On Debian, scripts/lib/abseil.mjs supplies the source
# through FETCHCONTENT_SOURCE_DIR_ABSEIL.
set(ABSL_PROPAGATE_CXX_STD ON)
limpid_fetch(abseil https://github.com/abseil/abseil-cpp/archive/refs/tags/20220623.1.tar.gz)

# The headers are copied because naming their folder would put the host's C library in front of
# Emscripten's.
find_path(LIMPID_JSON_HEADERS nlohmann/json.hpp PATHS /usr/include /usr/local/include
          /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
if(LIMPID_JSON_HEADERS)
  file(COPY ${LIMPID_JSON_HEADERS}/nlohmann DESTINATION ${PROJECT_BINARY_DIR}/include)
  add_library(nlohmann_json::nlohmann_json INTERFACE IMPORTED)
  target_include_directories(nlohmann_json::nlohmann_json INTERFACE ${PROJECT_BINARY_DIR}/include)
else()
  limpid_fetch(json https://github.com/nlohmann/json/releases/download/v3.11.2/json.tar.xz)
endif()

if(NOT EMSCRIPTEN AND NOT LIMPID_FUZZ)
  find_package(GTest CONFIG QUIET)
  if(NOT TARGET GTest::gmock_main)
    limpid_fetch(googletest
                 https://github.com/google/googletest/archive/refs/tags/release-1.12.1.tar.gz)
  endif()
endif()
