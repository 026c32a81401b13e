cmake_minimum_required(VERSION 3.25)
project(limpid LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(LIMPID_SANITIZE "Build under AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(LIMPID_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

if(EMSCRIPTEN)
  # No SIMD and no bulk memory: with them, a 16-byte value is copied by a load that stalls on the
  # two stores before it, and every small copy leaves the WebAssembly.
  add_compile_options(-fwasm-exceptions -mnontrapping-fptoint -msign-ext -flto)
  set(CMAKE_CXX_FLAGS_RELEASE "-Oz -DNDEBUG")
endif()
if(LIMPID_SANITIZE OR LIMPID_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
if(LIMPID_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

include(scripts/dependencies.cmake)
# At -Oz, Emscripten would not inline even an accessor, which is both slower and larger.
if(EMSCRIPTEN)
  add_compile_options(-sINLINING_LIMIT=0)
endif()
add_subdirectory(core)

if(EMSCRIPTEN)
  add_subdirectory(wasm-bindings)
elseif(LIMPID_FUZZ)
  add_subdirectory(tests/fuzz)
else()
  enable_testing()
  add_subdirectory(tests/core)
endif()
