# One library per folder. Each links only the folders that it may include.
function(limpid_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cc)
  add_library(limpid_${name} STATIC ${sources})
  target_include_directories(limpid_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_options(limpid_${name} PRIVATE -Wall -Wextra)
  target_link_libraries(limpid_${name} PUBLIC ${ARGN})
  # Most of the time to compile a small file goes on its headers, so files are compiled in batches.
  set_target_properties(limpid_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
endfunction()

limpid_library(base abseil)
limpid_library(data limpid_base nlohmann_json::nlohmann_json)
limpid_library(graph limpid_base)
limpid_library(syntax limpid_base)
limpid_library(compile limpid_syntax)
limpid_library(runtime limpid_compile limpid_data limpid_graph)
limpid_library(figure limpid_runtime)

# These modules need an `import`. The rest are standard: their names are always in scope.
set(imported convolution graphics)
file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/library library/*.fld)
list(TRANSFORM modules REPLACE "\\.fld$" "")
set(embedded "")
foreach(name IN LISTS modules)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS library/${name}.fld)
  file(READ library/${name}.fld text)
  # Comment lines and layout are not worth a reader's download.
  string(REGEX REPLACE "\n *--[^\n]*" "" text "\n${text}")
  string(REGEX REPLACE "\n +" " " text "${text}")
  set(is_standard true)
  if(name IN_LIST imported)
    set(is_standard false)
  endif()
  string(APPEND embedded "{\"${name}\", ${is_standard}, R\"fld(${text})fld\"},\n")
endforeach()
# Going by way of a draft leaves the real file's time alone unless its text has changed.
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/library_files.draft "${embedded}")
configure_file(${CMAKE_CURRENT_BINARY_DIR}/library_files.draft library_files.inc COPYONLY)
target_include_directories(limpid_figure PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

add_library(limpid_core STATIC figure.cc figure_questions.cc)
target_link_libraries(limpid_core PUBLIC limpid_figure)

# The loops of these files run once for each row or step. Every reader downloads the WebAssembly,
# so the rest of it is compiled for size alone.
set(hot
    base/text_number.cc
    data/finding/body.cc
    data/finding/plain_rows.cc
    data/finding/row_writer.cc
    data/splitting/scanner.cc
    data/typing/column_reader.cc
    data/typing/date_cell.cc
    data/typing/date_column.cc
    data/typing/number_column.cc
    data/typing/text_column.cc
    data/tree.cc
    graph/graph.cc
    graph/queries.cc
    graph/tape.cc
    runtime/columns/column_arithmetic.cc
    runtime/columns/column_writer.cc
    runtime/columns/columns.cc
    runtime/columns/dictionary.cc
    runtime/columns/key_codes.cc
    runtime/columns/lazy_order.cc
    runtime/columns/subsets.cc
    runtime/heap_collect.cc
    runtime/joiner.cc
    runtime/list.cc
    runtime/machine_calls.cc
    runtime/machine_loop.cc
    runtime/outputs.cc
    runtime/primitives_lists.cc
    runtime/primitives_tables.cc)
set_source_files_properties(${hot} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(EMSCRIPTEN)
  set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS -Os)
  set_source_files_properties(runtime/machine_loop.cc data/finding/plain_rows.cc PROPERTIES COMPILE_OPTIONS -O2)
endif()
