set(CTLR_SHARED_DIR "" CACHE PATH "The folder with grammars/, json-suite/ and tools/; tests that need it skip without")
option(CTLR_BUILD_SLOW "Build the programs that only the tests labelled `slow` need" ON)
option(CTLR_REQUIRE_ALL "Count a skipped test as a failed one" OFF)

# A test that lacks a tool or its data prints "skipped: REASON", and exits with 77.
function(ctlr_add_test name labels)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS "${labels}")
  if(NOT CTLR_REQUIRE_ALL)
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
  endif()
endfunction()

find_path(CTLR_doctest_DIR doctest/doctest.h)
if(CTLR_doctest_DIR)
  ctlr_reachable_folder(ctlr_doctest_headers "${CTLR_doctest_DIR}" doctest)
else()
  ctlr_download(ctlr_doctest_headers doctest https://github.com/doctest/doctest.git v2.4.11 .)
endif()
find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_package(Threads REQUIRED)
find_program(CTLR_BISON bison)
if(CTLR_BISON)
  set(bison ${CTLR_BISON})
endif()
if(CTLR_REQUIRE_ALL AND NOT (bison AND EXISTS "${CTLR_SHARED_DIR}/grammars"))
  message(FATAL_ERROR "CTLR_REQUIRE_ALL needs Bison and CTLR_SHARED_DIR")
endif()

add_library(doctest_main OBJECT support/main.cpp)
target_link_libraries(doctest_main PUBLIC ctlr_strict Threads::Threads)
target_include_directories(doctest_main SYSTEM PUBLIC ${ctlr_doctest_headers})
target_include_directories(doctest_main PUBLIC . ../examples)
target_compile_definitions(doctest_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS CTLR_BISON="${bison}"
  CTLR_SHARED_DIR="${CTLR_SHARED_DIR}" CTLR_PYTHON="${Python3_EXECUTABLE}" CTLR_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# These take too long to build for tests/run, unless it is asked.
set(slow_folders documents fused writing)
foreach(folder types lr lex declare diagnostics words writing scan modes drive fused glr repair parse stream report
               trees documents)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(test_${folder} ${sources})
  target_link_libraries(test_${folder} PRIVATE doctest_main)
  set(labels unit)
  if(folder IN_LIST slow_folders)
    list(APPEND labels slow)
  endif()
  ctlr_add_test(${folder} "${labels}" test_${folder})
endforeach()
if(NOT CTLR_BUILD_SLOW)
  list(TRANSFORM slow_folders PREPEND test_ OUTPUT_VARIABLE slow_programs)
  set_target_properties(python ${slow_programs} PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

# These run for long enough to repay the optimiser. The others take far longer to build than to run.
set(CTLR_AT_O1 "" CACHE STRING "More targets to build at -O1, whatever the other flags say")
foreach(target test_lr test_lex test_scan calculator json lua workbench ${CTLR_AT_O1})
  if(TARGET ${target} AND NOT MSVC)
    target_compile_options(${target} PRIVATE -O1)
  endif()
endforeach()
set(CTLR_AT_O0 "" CACHE STRING "Targets to build without the optimiser, whatever the other flags say")
foreach(target IN LISTS CTLR_AT_O0)
  target_compile_options(${target} PRIVATE -O0)
endforeach()

# Scripts drive the examples and the compiler. Each is labelled with its folder.
file(GLOB scripts RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS */test_*.py)
set(environment CTLR_EXAMPLES=${PROJECT_BINARY_DIR}/examples CTLR_CXX=${CMAKE_CXX_COMPILER}
  CTLR_SOURCE_DIR=${PROJECT_SOURCE_DIR} CTLR_SHARED_DIR=${CTLR_SHARED_DIR} CTLR_MP11_DIR=${ctlr_mp11_headers}
  PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support PYTHONDONTWRITEBYTECODE=1)
# These build many programs of their own or parse a whole library, so tests/run leaves them out unless it is asked.
set(slow build/cross_builds build/docs build/neighbours build/packaging build/programs build/real_grammars
  build/warnings check/members check/messages documents/random_grammars documents/real_languages examples/python
  glr/against_bison glr/against_chart modes/against_flex
  recovery/against_bison
  repair/random_grammars repair/real_grammars upgrade/steps
  words/against_reference workbench/bison_examples workbench/in_builds
  workbench/like_bison workbench/random_stand_ins workbench/real_grammars workbench/stand_ins)
foreach(script IN LISTS scripts)
  string(REGEX REPLACE "test_(.*)\\.py" "\\1" name ${script})
  cmake_path(GET script PARENT_PATH folder)
  set(labels ${folder})
  if(name IN_LIST slow)
    list(APPEND labels slow)
  endif()
  ctlr_add_test(${name} "${labels}" Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
endforeach()
