cmake_minimum_required(VERSION 3.21)

file(STRINGS include/ctlr/version.hpp ctlr_version REGEX "^#define CTLR_VERSION_")
list(TRANSFORM ctlr_version REPLACE ".* " "")
list(JOIN ctlr_version . ctlr_version)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/ctlr/version.hpp)
project(ctlr VERSION ${ctlr_version} DESCRIPTION "LR parsers built at compile time" LANGUAGES CXX)

include(GNUInstallDirs)

option(CTLR_TESTS "Build ctlr's tests" OFF)
option(CTLR_EXAMPLES "Build ctlr's examples" ${CTLR_TESTS})
option(CTLR_WORKBENCH "Build the command ctlr-workbench, and install it with ctlr" OFF)
option(CTLR_INSTALL "Add the rules that install ctlr" ${PROJECT_IS_TOP_LEVEL})

add_library(ctlr INTERFACE)
add_library(ctlr::ctlr ALIAS ctlr)
target_compile_features(ctlr INTERFACE cxx_std_20)
target_include_directories(ctlr INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                          $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

set(ctlr_INCLUDE_DIR ${PROJECT_SOURCE_DIR}/include CACHE INTERNAL "The folder that holds ctlr/ctlr.cppm")

include(.cmake/headers.cmake)
# -DCTLR_mp11_DIR=OFF asks for the download even where there is a Boost.
if(NOT DEFINED CTLR_mp11_DIR OR CTLR_mp11_DIR OR CTLR_mp11_DIR MATCHES NOTFOUND)
  ctlr_find_mp11(ctlr_mp11_headers "")
endif()
if(NOT ctlr_mp11_headers AND NOT TARGET Boost::mp11 AND (TARGET boost_headers OR NOT TARGET Boost::headers))
  ctlr_download(ctlr_mp11_headers mp11 https://github.com/boostorg/mp11.git boost-1.81.0 include)
  set(ctlr_bundles_mp11 ON)
endif()
ctlr_use_mp11(ctlr "${ctlr_mp11_headers}")

# Unless it is asked for, it is built only for ctlr_convert.
add_executable(ctlr-workbench examples/workbench/main.cpp)
add_executable(ctlr::workbench ALIAS ctlr-workbench)
set_target_properties(ctlr-workbench PROPERTIES EXPORT_NAME workbench EXCLUDE_FROM_ALL $<NOT:$<BOOL:${CTLR_WORKBENCH}>>)
target_include_directories(ctlr-workbench PRIVATE examples)
target_link_libraries(ctlr-workbench PRIVATE ctlr)
# Unoptimised, it would take a long time over a large grammar.
if(NOT MSVC)
  target_compile_options(ctlr-workbench PRIVATE $<$<CONFIG:>:-O2>)
endif()
include(.cmake/convert.cmake)

if(CTLR_INSTALL)
  include(.cmake/install.cmake)
endif()

if(CTLR_EXAMPLES OR CTLR_TESTS)
  add_library(ctlr_strict INTERFACE)
  target_link_libraries(ctlr_strict INTERFACE ctlr::ctlr)
  target_compile_options(ctlr_strict INTERFACE -Wall -Wextra -Wpedantic -Wconversion -Wshadow)
  set(CMAKE_CXX_EXTENSIONS OFF)
  add_subdirectory(examples)
endif()
if(CTLR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
