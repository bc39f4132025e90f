include(CMakePackageConfigHelpers)

install(DIRECTORY include/ctlr TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)

# A fetched Mp11 is installed too, where it cannot hide a Boost that comes later.
set(ctlr_bundled ${CMAKE_INSTALL_INCLUDEDIR}/ctlr/bundled)
if(NOT CTLR_mp11_DIR)
  install(DIRECTORY ${ctlr_mp11_headers}/boost DESTINATION ${ctlr_bundled})
  set(ctlr_mp11_flag " -I\${includedir}/ctlr/bundled")
elseif(NOT CTLR_mp11_DIR IN_LIST CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES)
  set(ctlr_mp11_flag " -I${CTLR_mp11_DIR}")
endif()

set(ctlr_package ${CMAKE_INSTALL_DATADIR}/cmake/ctlr)
install(TARGETS ctlr EXPORT ctlr)
install(EXPORT ctlr NAMESPACE ctlr:: FILE ctlr-targets.cmake DESTINATION ${ctlr_package})
configure_package_config_file(.cmake/ctlr-config.cmake.in ctlr-config.cmake INSTALL_DESTINATION ${ctlr_package}
                              PATH_VARS ctlr_bundled)
write_basic_package_version_file(ctlr-config-version.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/ctlr-config.cmake ${PROJECT_BINARY_DIR}/ctlr-config-version.cmake
        DESTINATION ${ctlr_package})

# Relative to the .pc file, so that `cmake --install --prefix` works.
file(RELATIVE_PATH ctlr_includes_from_pc ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(.cmake/ctlr.pc.in ctlr.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/ctlr.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
