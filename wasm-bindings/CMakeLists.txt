# Builds limpid.mjs and limpid.wasm. One module serves pages, workers and Node; the host always
# hands it the compiled WebAssembly, so it needs no way to fetch or to read files.
add_executable(limpid bindings.cc memory.cc strtod.cc)
# Otherwise the compiler would turn these loops into calls to themselves, or drop them as unused.
set_source_files_properties(memory.cc PROPERTIES COMPILE_OPTIONS "-fno-builtin;-fno-lto;-mbulk-memory")
# Link-time optimisation would drop it before the linker had sent strtod's calls to it.
set_source_files_properties(strtod.cc PROPERTIES COMPILE_OPTIONS -fno-lto)
target_link_options(limpid PRIVATE -Wl,--wrap=strtod)
target_link_libraries(limpid PRIVATE limpid_core)
set_target_properties(limpid PROPERTIES SUFFIX .mjs RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_options(
  limpid PRIVATE --bind -flto -fwasm-exceptions -sMODULARIZE -sEXPORT_ES6
  -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
  -sINCOMING_MODULE_JS_API=instantiateWasm -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB
  # With the stack first, an overflow traps instead of overwriting globals.
  -sTOTAL_STACK=2MB -Wl,--stack-first)
# The script needs no address of its own. Later versions have no such setting, and
# scripts/build-web.mjs gives them a blank one.
if(EMSCRIPTEN_VERSION VERSION_LESS 4.0.4)
  target_link_options(limpid PRIVATE -sUSE_ES6_IMPORT_META=0)
endif()
