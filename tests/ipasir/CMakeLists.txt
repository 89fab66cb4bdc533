# A project in C alone, which tests/install/ipasir.test.js builds against an installed Clausal.
cmake_minimum_required(VERSION 3.20)
project(ipasir_test C)
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
find_package(clausal REQUIRED)
add_executable(ipasir_test ipasir_test.c)
target_link_libraries(ipasir_test PRIVATE clausal::ipasir)
