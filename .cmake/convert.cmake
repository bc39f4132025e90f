# ctlr_convert(TARGET FILE.y [HEADER NAME] [OPTIONS ...]), as docs/bison.md describes it. The installed package uses this
# file too.
function(ctlr_convert target grammar)
  cmake_parse_arguments(PARSE_ARGV 2 given "" HEADER OPTIONS)
  if(given_UNPARSED_ARGUMENTS OR given_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "usage: ctlr_convert(TARGET FILE.y [HEADER NAME] [OPTIONS ...])")
  endif()
  if(CTLR_WORKBENCH_PROGRAM)
    set(workbench "${CTLR_WORKBENCH_PROGRAM}")
  elseif(TARGET ctlr::workbench AND NOT CMAKE_CROSSCOMPILING)
    set(workbench ctlr::workbench)
  else()
    message(FATAL_ERROR "ctlr_convert needs a workbench that runs on this computer: install ctlr with "
                        "-DCTLR_WORKBENCH=ON, and in a cross build set CTLR_WORKBENCH_PROGRAM to its path")
  endif()

  cmake_path(ABSOLUTE_PATH grammar NORMALIZE)
  cmake_path(GET grammar PARENT_PATH grammar_folder)
  cmake_path(GET grammar STEM LAST_ONLY stem)
  # Two grammars may have one name, and one may be converted with several prefixes.
  string(MD5 key "${grammar};${given_OPTIONS}")
  string(SUBSTRING ${key} 0 8 key)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_converted")
  set(source "${folder}/${stem}_${key}.cpp")
  file(MAKE_DIRECTORY "${folder}")
  add_custom_command(OUTPUT "${source}" DEPENDS "${grammar}" "${workbench}" VERBATIM
                     COMMAND "${workbench}" convert --actions ${given_OPTIONS} -o "${source}" "${grammar}")
  target_sources(${target} PRIVATE "${source}")

  set(includes "${grammar_folder}" "$<TARGET_PROPERTY:ctlr::ctlr,INTERFACE_INCLUDE_DIRECTORIES>")
  if(given_HEADER)
    set(header "${folder}/${given_HEADER}")
    cmake_path(GET header PARENT_PATH header_folder)
    file(MAKE_DIRECTORY "${header_folder}")
    add_custom_command(OUTPUT "${header}" DEPENDS "${grammar}" "${workbench}" VERBATIM
                       COMMAND "${workbench}" convert --header ${given_OPTIONS} -o "${header}" "${grammar}")
    target_sources(${target} PRIVATE "${header}")
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${folder}>")
    list(PREPEND includes "${header_folder}")
  endif()

  # Only this one source needs ctlr and C++20, so the rest of the target stays as it is.
  set_property(SOURCE "${source}" PROPERTY INCLUDE_DIRECTORIES ${includes})
  set(is_new_enough "$<IN_LIST:$<TARGET_PROPERTY:CXX_STANDARD>,20$<SEMICOLON>23$<SEMICOLON>26>")
  set_property(SOURCE "${source}" PROPERTY COMPILE_OPTIONS
               "$<$<NOT:${is_new_enough}>:${CMAKE_CXX20_EXTENSION_COMPILE_OPTION}>")
endfunction()
