cmake_minimum_required(VERSION 3.21)
project(settings C CXX)

if(NOT TARGET ctlr::ctlr)
  find_package(ctlr 1.0 REQUIRED)
endif()
find_package(FLEX REQUIRED)

flex_target(scanner settings.l ${PROJECT_BINARY_DIR}/scanner.c)
add_executable(settings ${FLEX_scanner_OUTPUTS})
ctlr_convert(settings settings.y HEADER settings.tab.h OPTIONS --c-linkage)
