file(GLOB sources CONFIGURE_DEPENDS *.cc)
add_executable(limpid_tests ${sources})
# In batches, like the core, since GoogleTest's headers are much of the work.
set_target_properties(limpid_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 6)
target_compile_options(limpid_tests PRIVATE -Wall -Wextra)
target_compile_definitions(limpid_tests PRIVATE LIMPID_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(limpid_tests PRIVATE limpid_core GTest::gmock_main)
add_test(NAME core COMMAND limpid_tests --gtest_brief=1)

add_executable(limpid_disassemble ../tools/disassemble.cc)
target_link_libraries(limpid_disassemble PRIVATE limpid_core)
