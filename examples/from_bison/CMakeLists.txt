cmake_minimum_required(VERSION 3.21)
project(settings C CXX)

if(NOT TARGET ctlr::ctlr)
  find_package(ctlr 1.0 REQUIRED)
endif()
find_package(FLEX REQUIRED)

flex_target(scanner settings.l ${PROJECT_BINARY_DIR}/scanner.c)
add_executable(settings ${FLEX_scanner_OUTPUTS})
ctlr_convert(settings settings.y HEADER settings.tab.h OPTIONS --c-linkage)

# At the end of the move, this is all that is left.
add_executable(moved_settings moved.cpp)
target_link_libraries(moved_settings PRIVATE ctlr::ctlr)
