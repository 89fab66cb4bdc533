# `cmake --install` gives the command, and for find_package(clausal) the targets clausal::clausal
# and clausal::ipasir.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(installed_layers cnf formats proof solver encode optimise logic classes problems textbook)
add_library(clausal_library INTERFACE)
set_target_properties(clausal_library PROPERTIES EXPORT_NAME clausal)
target_compile_features(clausal_library INTERFACE cxx_std_20)
foreach(layer ${installed_layers})
  target_link_libraries(clausal_library INTERFACE clausal_${layer})
  set_target_properties(clausal_${layer} PROPERTIES EXPORT_NAME ${layer})
  install(TARGETS clausal_${layer} EXPORT clausal INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/clausal)
  install(DIRECTORY core/${layer} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/clausal
          FILES_MATCHING PATTERN *.hpp PATTERN api EXCLUDE)
endforeach()
install(TARGETS clausal_library EXPORT clausal)
install(TARGETS clausal)
include(${CMAKE_CURRENT_LIST_DIR}/ipasir/ipasir.cmake)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/clausal)
install(EXPORT clausal NAMESPACE clausal:: FILE clausal-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(clausal-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/clausal-config-version.cmake DESTINATION ${package_folder})
