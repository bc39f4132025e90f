include(CMakePackageConfigHelpers)

install(DIRECTORY include/ctlr TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)

# A fetched Mp11 is installed too, where it cannot hide a Boost that comes later.
set(ctlr_bundled ${CMAKE_INSTALL_INCLUDEDIR}/ctlr/bundled)
if(ctlr_bundles_mp11)
  install(DIRECTORY "${ctlr_mp11_headers}/boost" DESTINATION ${ctlr_bundled})
  set(ctlr_mp11_flag " -I\${includedir}/ctlr/bundled")
elseif(ctlr_mp11_headers)
  set(ctlr_installed_with_mp11 "${ctlr_mp11_headers}")
  if(NOT EXISTS "${ctlr_mp11_headers}/stdio.h")
    string(REPLACE " " "\\ " ctlr_escaped "${ctlr_mp11_headers}")
    set(ctlr_mp11_flag " -I${ctlr_escaped}")
  endif()
endif()

set(ctlr_package ${CMAKE_INSTALL_DATADIR}/cmake/ctlr)
install(TARGETS ctlr EXPORT ctlr)
if(CTLR_WORKBENCH)
  install(TARGETS ctlr-workbench EXPORT ctlr)
endif()
install(EXPORT ctlr NAMESPACE ctlr:: FILE ctlr-targets.cmake DESTINATION ${ctlr_package})
set(ctlr_headers ${CMAKE_INSTALL_INCLUDEDIR})
configure_package_config_file(.cmake/ctlr-config.cmake.in for-install/ctlr-config.cmake
                              INSTALL_DESTINATION ${ctlr_package} PATH_VARS ctlr_bundled ctlr_headers)
write_basic_package_version_file(ctlr-config-version.cmake COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
set(ctlr_functions .cmake/convert.cmake .cmake/headers.cmake)
install(FILES ${PROJECT_BINARY_DIR}/for-install/ctlr-config.cmake ${PROJECT_BINARY_DIR}/ctlr-config-version.cmake
              ${ctlr_functions}
        DESTINATION ${ctlr_package})

# The build folder is a package too, which a project needs that exports its own targets from its build.
export(EXPORT ctlr NAMESPACE ctlr:: FILE ctlr-targets.cmake)
foreach(ctlr_file IN LISTS ctlr_functions)
  configure_file(${ctlr_file} . COPYONLY)
endforeach()
set(ctlr_installed_with_mp11 "${ctlr_mp11_headers}")
set(ctlr_headers ${ctlr_INCLUDE_DIR})
configure_package_config_file(.cmake/ctlr-config.cmake.in ctlr-config.cmake INSTALL_DESTINATION .
                              INSTALL_PREFIX ${PROJECT_BINARY_DIR} PATH_VARS ctlr_bundled ctlr_headers)

# Relative to the .pc file, so that `cmake --install --prefix` works.
file(RELATIVE_PATH ctlr_includes_from_pc ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
string(REPLACE " " "\\ " ctlr_includes_from_pc "${ctlr_includes_from_pc}")
configure_file(.cmake/ctlr.pc.in ctlr.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/ctlr.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
