# Built by benchmarks/run, once for each compiler.
cmake_minimum_required(VERSION 3.21)
project(ctlr_benchmarks LANGUAGES CXX)

set(CTLR_SHARED_DIR "" CACHE PATH "The folder with grammars/ and glr-grammars/, for the drivers on real grammars")
set(CTLR_EXAMPLES ON)
add_subdirectory(.. ctlr EXCLUDE_FROM_ALL)
find_package(benchmark REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
link_libraries(ctlr::ctlr benchmark::benchmark)
include_directories(. ../examples ${PROJECT_BINARY_DIR})
set(here ${PROJECT_SOURCE_DIR})
set(python ${CMAKE_COMMAND} -E env PYTHONPATH=${here}/../tests/support ${Python3_EXECUTABLE} -B)

function(generate output input)
  add_custom_command(OUTPUT ${output} DEPENDS ${input} COMMAND ${ARGN} ${input} VERBATIM)
endfunction()

# Lemon writes its parser even if it reports conflicts, which it settles as yacc does.
function(run_lemon name input)
  generate(${name}.cpp ${input} sh -c "cp \"$0\" ${name}.lemon && (lemon -q -l ${name}.lemon || true) && mv ${name}.c ${name}.cpp")
endfunction()

function(add_token_race program)
  add_executable(${program} driver/main.cpp)
  target_compile_definitions(${program} PRIVATE INPUTS="${PROJECT_BINARY_DIR}")
endfunction()

function(add_driver_race program)
  add_token_race(${program})
  file(GLOB grammars ${ARGN})
  foreach(grammar IN LISTS grammars)
    cmake_path(GET grammar STEM name)
    add_custom_command(OUTPUT ${name}_ctlr.cpp ${name}_repair.cpp ${name}_bison_c.y ${name}_bison_cpp.y ${name}_lemon.y
                              ${name}_converted_c.y ${name}_converted_cpp.y
                       DEPENDS ${grammar} driver/spell.py COMMAND ${python} ${here}/driver/spell.py ${grammar} .)
    foreach(skeleton c cpp)
      generate(${name}_bison_${skeleton}.cpp ${name}_bison_${skeleton}.y bison -Wnone -l -o ${name}_bison_${skeleton}.cpp)
    endforeach()
    run_lemon(${name}_lemon ${name}_lemon.y)
    target_sources(${program} PRIVATE ${name}_ctlr.cpp ${name}_repair.cpp ${name}_bison_c.cpp ${name}_bison_cpp.cpp
                                      ${name}_lemon.cpp)
  endforeach()
endfunction()

add_driver_race(driver_speed driver/*.json ${CTLR_SHARED_DIR}/grammars/c11.json ${CTLR_SHARED_DIR}/grammars/mruby.json)
# It has a program of its own, as it takes minutes to build.
add_driver_race(postgres_speed ${CTLR_SHARED_DIR}/grammars/postgres.json)

file(GLOB grammars driver/calculator.json ${CTLR_SHARED_DIR}/grammars/c11.json)
foreach(program converted_speed converted_debug_speed)
  add_token_race(${program})
  foreach(grammar IN LISTS grammars)
    cmake_path(GET grammar STEM name)
    foreach(skeleton c cpp)
      target_sources(${program} PRIVATE ${name}_bison_${skeleton}.cpp)
      ctlr_convert(${program} ${PROJECT_BINARY_DIR}/${name}_converted_${skeleton}.y)
    endforeach()
  endforeach()
endforeach()
target_compile_options(converted_debug_speed PRIVATE -O0 -UNDEBUG)

add_token_race(glr_speed)
file(GLOB grammars ${CTLR_SHARED_DIR}/glr-grammars/*.json)
foreach(grammar IN LISTS grammars)
  cmake_path(GET grammar STEM name)
  add_custom_command(OUTPUT ${name}_ctlr.cpp ${name}_table.cpp ${name}_judge.cpp ${name}_bison_c.y
                     DEPENDS ${grammar} driver/spell.py COMMAND ${python} ${here}/driver/spell.py ${grammar} . --glr)
  generate(${name}_bison_c.cpp ${name}_bison_c.y bison -Wnone -l -o ${name}_bison_c.cpp)
  target_sources(glr_speed PRIVATE ${name}_ctlr.cpp ${name}_table.cpp ${name}_judge.cpp ${name}_bison_c.cpp)
endforeach()

foreach(name json latency)
  generate(${name}_bison.inc ${here}/${name}/bison.y bison -l -o ${name}_bison.inc)
  generate(${name}_flex_bison.cpp ${here}/${name}/flex_bison.l flex -L -o ${name}_flex_bison.cpp)
  file(GLOB sources ${name}/*.cpp)
  add_executable(${name}_speed ${sources} ${name}_bison.inc ${name}_flex_bison.cpp)
endforeach()

generate(json_re2c_bison.cpp ${here}/json/re2c_bison.re re2c -i -b -o json_re2c_bison.cpp)
add_custom_command(OUTPUT numbers.json DEPENDS json/inputs.py COMMAND ${python} ${here}/json/inputs.py .)
target_sources(json_speed PRIVATE json_re2c_bison.cpp numbers.json)
target_link_libraries(json_speed simdjson)

generate(latency_lexer.inc ${here}/latency/lexer.re re2c -i -o latency_lexer.inc)
run_lemon(latency_re2c_lemon ${here}/latency/re2c_lemon.y)
target_sources(latency_speed PRIVATE latency_lexer.inc latency_re2c_lemon.cpp)

# trees.py fetches the grammar, and then asks for these.
set(sitter ${PROJECT_BINARY_DIR}/../tree-sitter-python/package/src)
if(EXISTS ${sitter})
  enable_language(C)
  add_library(sitter_python OBJECT ${sitter}/parser.c ${sitter}/scanner.c)
  target_compile_options(sitter_python PRIVATE -O2)
  foreach(name whole typing)
    add_executable(${name}_tree trees/${name}.cpp)
    target_include_directories(${name}_tree PRIVATE ../tests)
    target_link_libraries(${name}_tree sitter_python tree-sitter)
  endforeach()
endif()

add_executable(scale scale/main.cpp)
target_include_directories(scale PRIVATE ../tests)
add_executable(messages scale/messages.cpp)
file(GLOB sources correct_text/*.cpp)
add_executable(correct_text_speed ${sources} ../examples/lua/strings.cpp)
add_executable(modes_speed modes/main.cpp)
add_executable(stream_speed stream/main.cpp)
