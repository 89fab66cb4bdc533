find_package(Catch2 REQUIRED)
file(GLOB test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${test_sources})
target_link_libraries(core_tests PRIVATE clausal_logic clausal_problems clausal_textbook Catch2::Catch2)
# Some tests use deprecated names, and so show that released programs still compile.
target_compile_options(core_tests PRIVATE -O0 -Wno-deprecated-declarations)
target_compile_definitions(core_tests PRIVATE CLAUSAL_FUZZ_SEEDS="${PROJECT_SOURCE_DIR}/tests/fuzz/seeds.txt")
add_test(NAME core COMMAND core_tests)
# Catch2 itself is not under test, and takes 40 s to compile with sanitisers.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS -fno-sanitize=all)

# What `scripts/test threads` builds with the thread sanitiser.
add_executable(thread_tests EXCLUDE_FROM_ALL support.cpp random_formulas.cpp team_test.cpp)
# This is linked last. Its copies of inline functions are not sanitised, and would hide atomics.
add_library(thread_tests_main STATIC EXCLUDE_FROM_ALL main.cpp)
target_compile_options(thread_tests_main PRIVATE -O0)
target_link_libraries(thread_tests_main PUBLIC Catch2::Catch2)
target_link_libraries(thread_tests PRIVATE clausal_solver clausal_encode clausal_formats thread_tests_main)
# The support's header names types of other layers, which need not be built for that.
target_include_directories(thread_tests PRIVATE ${PROJECT_SOURCE_DIR}/core)
target_compile_options(thread_tests PRIVATE -O0 -Wno-deprecated-declarations)
