# The target clausal::ipasir. Tools expect an IPASIR solver to be one archive, so it has the objects
# of the layers below it too.
add_library(clausal_ipasir STATIC ${CMAKE_CURRENT_LIST_DIR}/ipasir.cpp
            $<TARGET_OBJECTS:clausal_solver> $<TARGET_OBJECTS:clausal_solver_cool>
            $<TARGET_OBJECTS:clausal_proof> $<TARGET_OBJECTS:clausal_cnf>)
add_library(clausal::ipasir ALIAS clausal_ipasir)
set_target_properties(clausal_ipasir PROPERTIES EXPORT_NAME ipasir)
target_compile_definitions(clausal_ipasir PRIVATE CLAUSAL_VERSION="${PROJECT_VERSION}")
target_include_directories(clausal_ipasir PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_LIST_DIR}>)
target_link_libraries(clausal_ipasir PRIVATE $<BUILD_INTERFACE:clausal_solver>)

# A project in C links with the C compiler, which does not add the C++ runtime.
set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m)$")
target_link_libraries(clausal_ipasir INTERFACE ${cxx_runtime})

# Whoever has built the command can then install everything.
add_dependencies(clausal clausal_ipasir)

# In Clausal's own folder, the header does not replace that of another solver.
install(TARGETS clausal_ipasir EXPORT clausal INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/clausal)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/ipasir.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/clausal)
