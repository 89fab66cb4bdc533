cmake_minimum_required(VERSION 3.20)
project(clausal VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Each target compiles as one unit. Headers are most of the work, for clang-tidy too, so this keeps
# CI short. File-local names must therefore differ within a folder of core/.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

option(CLAUSAL_TESTS "Build the Catch2 tests" OFF)
option(CLAUSAL_SANITIZE "Build with ASan and UBSan" OFF)
option(CLAUSAL_QUICK "Optimise the WebAssembly less, for a build that is only tested" OFF)
option(CLAUSAL_FUZZ "Build the libFuzzer target; needs Clang" OFF)

# Fused multiply-add would round differently, and a seed must give one search everywhere.
add_compile_options(-Wall -Wextra -Wshadow -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_compile_options(-Wno-restrict)  # False alarms inside std::string in GCC 12.
endif()
if(CLAUSAL_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(CLAUSAL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(EMSCRIPTEN)
  # The hot loops chase pointers, so vectorising and unrolling would only add to the download.
  add_compile_options(-O2 -fno-vectorize -fno-unroll-loops -flto -msimd128 -mnontrapping-fptoint -mbulk-memory -msign-ext -fwasm-exceptions)
  add_link_options(-O3 -flto -msimd128 -fwasm-exceptions)
endif()

# Makes `folder` visible to `target` under its own name, and nothing else that lies beside it.
function(expose_folder target scope folder)
  get_filename_component(name ${folder} NAME)
  set(view ${CMAKE_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${folder} ${view}/${name} SYMBOLIC)
  target_include_directories(${target} ${ARGN} ${scope} $<BUILD_INTERFACE:${view}>)
endfunction()

# One library per folder of core/. It can include only the layers that it names.
function(add_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/${name}/*.cpp)
  # A problem's folder also holds what shows it to the front ends, in a folder `api` of its own.
  file(GLOB front_ends CONFIGURE_DEPENDS core/problems/*/api/*.cpp)
  list(REMOVE_ITEM sources ${front_ends})
  if(name STREQUAL api)
    list(APPEND sources ${front_ends})
  endif()
  add_library(clausal_${name} STATIC ${sources})
  expose_folder(clausal_${name} PUBLIC ${PROJECT_SOURCE_DIR}/core/${name})
  list(TRANSFORM ARGN PREPEND clausal_)
  target_link_libraries(clausal_${name} PUBLIC ${ARGN})
endfunction()

add_layer(cnf)
add_layer(formats cnf)
add_layer(proof cnf)
add_layer(solver cnf proof)
add_layer(encode cnf)
add_layer(optimise encode solver)
add_layer(logic encode formats)
add_layer(classes encode formats solver)
add_layer(problems classes optimise)
add_layer(textbook formats)
add_layer(api logic problems textbook)

# The solver's time goes to a few of its files. The rest are a unit of their own, which is optimised
# less: that makes the download smaller and the build shorter.
get_target_property(cool_sources clausal_solver SOURCES)
set(hot_sources ${cool_sources})
set(hot "/solver/(state|search|check|count|models)/|/solver\\.cpp|/(machine|[a-z_]*walk[a-z_]*|lookahead[a-z_]*)\\.cpp")
string(APPEND hot "|/simplify/(elimination|gate_finder|occurrence_lists|subsumption|vivification)\\.cpp")
list(FILTER hot_sources INCLUDE REGEX ${hot})
list(FILTER cool_sources EXCLUDE REGEX ${hot})
add_library(clausal_solver_cool OBJECT ${cool_sources})
target_include_directories(clausal_solver_cool PRIVATE $<TARGET_PROPERTY:clausal_solver,INCLUDE_DIRECTORIES>)
set_target_properties(clausal_solver PROPERTIES SOURCES "${hot_sources};$<TARGET_OBJECTS:clausal_solver_cool>")

if(CLAUSAL_SANITIZE AND NOT CLAUSAL_FUZZ)
  # Optimising these with sanitisers takes longer than it saves in the tests.
  foreach(layer problems textbook formats)
    target_compile_options(clausal_${layer} PRIVATE -O0)
  endforeach()
  # This check is a third of the compiler's work, and these layers hold few views of temporaries.
  foreach(layer solver solver_cool optimise classes)
    target_compile_options(clausal_${layer} PRIVATE -fno-sanitize-address-use-after-scope)
  endforeach()
endif()

# Emscripten must see nlohmann/ and nothing else of the host's headers.
find_path(NLOHMANN_PARENT nlohmann/json.hpp REQUIRED NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/include /usr/local/include /opt/homebrew/include)
expose_folder(clausal_api PUBLIC ${NLOHMANN_PARENT}/nlohmann SYSTEM)

if(EMSCRIPTEN)
  # Outside the hot layers, size matters more than speed: every visitor downloads this.
  foreach(layer api logic textbook problems encode solver_cool)
    target_compile_options(clausal_${layer} PRIVATE -Oz -finline-functions)
  endforeach()
  target_compile_options(clausal_classes PRIVATE -Os)
  # Browsers optimise each hot function as it is met, in a time that grows faster than its size.
  # Inlining across files, by LTO or by Binaryen, makes functions that take 100 ms and more.
  foreach(layer formats solver optimise)
    target_compile_options(clausal_${layer} PRIVATE -fno-lto)
  endforeach()
  foreach(module core lean)
    add_executable(${module} wasm/bindings.cpp)
    target_link_libraries(${module} PRIVATE clausal_api)
    target_compile_options(${module} PRIVATE -Oz -DCLAUSAL_LEAN=$<STREQUAL:${module},lean>)
    target_link_options(${module} PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH
      -sMAXIMUM_MEMORY=4GB -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
      -sTOTAL_STACK=4MB -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20)
  endforeach()
  if(CLAUSAL_QUICK)
    get_directory_property(targets BUILDSYSTEM_TARGETS)
    foreach(target ${targets})
      target_compile_options(${target} PRIVATE -O1 -fno-lto)
      target_link_options(${target} PRIVATE -O1 -fno-lto)
    endforeach()
  endif()
  return()
endif()

# A flag and not Threads::Threads, which every user of the installed library would have to find.
target_link_options(clausal_solver INTERFACE -pthread)

find_package(CLI11 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
# CMake has no module for zstd, and not every system has zstd's own.
find_path(ZSTD_INCLUDE_DIR zstd.h REQUIRED)
find_library(ZSTD_LIBRARY zstd REQUIRED)
file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS core/cli/*.cpp)
add_executable(clausal ${cli_sources})
expose_folder(clausal PRIVATE ${PROJECT_SOURCE_DIR}/core/cli)
target_compile_definitions(clausal PRIVATE CLAUSAL_VERSION="${PROJECT_VERSION}")
# The shell and the jobs are not hot, and their libraries are slow to optimise.
foreach(target clausal clausal_api)
  target_compile_options(${target} PRIVATE -O1)
endforeach()
if(CMAKE_BUILD_TYPE STREQUAL Release)
  # These hand their long work to the solver.
  foreach(layer logic problems textbook)
    target_compile_options(clausal_${layer} PRIVATE -O1)
  endforeach()
  foreach(layer formats classes solver_cool)
    target_compile_options(clausal_${layer} PRIVATE -O2)
  endforeach()
endif()
target_include_directories(clausal SYSTEM PRIVATE ${ZSTD_INCLUDE_DIR})
target_link_libraries(clausal PRIVATE clausal_api CLI11::CLI11 ZLIB::ZLIB BZip2::BZip2
                      LibLZMA::LibLZMA ${ZSTD_LIBRARY})

include(core/install.cmake)

add_executable(fuzz EXCLUDE_FROM_ALL tests/fuzz/fuzz.cpp)
target_link_libraries(fuzz PRIVATE clausal_library)
target_link_options(fuzz PRIVATE -fsanitize=fuzzer)

add_executable(reduction_bench EXCLUDE_FROM_ALL scripts/benchmarks/reduction.cpp
               tests/core/plain_reduction.cpp)
target_include_directories(reduction_bench PRIVATE tests/core)
target_link_libraries(reduction_bench PRIVATE clausal_classes)

if(CLAUSAL_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()
