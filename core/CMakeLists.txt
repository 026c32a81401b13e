# One library per room. Each links only the rooms that it may include.
function(limpid_room name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cc)
  add_library(limpid_${name} STATIC ${sources})
  target_include_directories(limpid_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_options(limpid_${name} PRIVATE -Wall -Wextra)
  target_link_libraries(limpid_${name} PUBLIC ${ARGN})
endfunction()

limpid_room(base absl::strings absl::span absl::flat_hash_map absl::flat_hash_set)
limpid_room(data limpid_base nlohmann_json::nlohmann_json)
