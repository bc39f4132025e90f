# Finding header-only dependencies. The installed package uses this file too.

# Sets `out` to the first of the remaining arguments that holds `header`. Unlike find_path, it looks in just the
# folders named, even in a cross build.
function(ctlr_first_folder_with out header)
  foreach(folder IN LISTS ARGN)
    if(folder AND EXISTS "${folder}/${header}")
      # Without the slash that find_path may leave at its end, it can be compared with other folders.
      get_filename_component(folder "${folder}" ABSOLUTE)
      set(${out} "${folder}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
  set(${out} "" PARENT_SCOPE)
endfunction()

# Sets `out` to the folder that the compiler needs to include `subfolder` of `folder`, or to nothing if it looks there
# anyway. A compiler with a sysroot of its own must not see the rest of this system's headers, so it gets a copy.
function(ctlr_reachable_folder out folder subfolder)
  if(folder IN_LIST CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES)
    set(folder "")
  elseif(EXISTS "${folder}/stdio.h")
    cmake_path(GET subfolder PARENT_PATH parent)
    file(COPY "${folder}/${subfolder}" DESTINATION "${CMAKE_BINARY_DIR}/ctlr-dependencies/${parent}")
    set(folder "${CMAKE_BINARY_DIR}/ctlr-dependencies")
  endif()
  set(${out} "${folder}" PARENT_SCOPE)
endfunction()

# Sets `out` to the folder of the Mp11 that the user has named, or else of that in `bundled`, or else of the system's.
function(ctlr_find_mp11 out bundled)
  set(header boost/mp11/list.hpp)
  set(named "${CTLR_mp11_DIR}" "${Boost_INCLUDE_DIR}")
  foreach(root IN ITEMS "${Boost_ROOT}" "${BOOST_ROOT}" "$ENV{Boost_ROOT}" "$ENV{BOOST_ROOT}")
    if(root)
      file(GLOB versioned "${root}/include/boost-*")
      list(APPEND named "${root}/include" ${versioned} "${root}")
    endif()
  endforeach()
  ctlr_first_folder_with(folder ${header} ${named} "${bundled}")
  if(NOT folder)
    find_path(ctlr_system_mp11 ${header} NO_CACHE)
    ctlr_first_folder_with(folder ${header} "${ctlr_system_mp11}")
  endif()
  set(${out} "${folder}" PARENT_SCOPE)
endfunction()

# Gives `target` the project's own Boost, if it has one by the time that the build is generated, or else `folder`.
# Boost's own CMake build has a Boost::headers that holds nothing.
function(ctlr_use_mp11 target folder)
  set(has_mp11 "$<TARGET_EXISTS:Boost::mp11>")
  set(has_headers "$<AND:$<TARGET_EXISTS:Boost::headers>,$<NOT:$<TARGET_EXISTS:boost_headers>>>")
  set(own "$<IF:${has_mp11},Boost::mp11,Boost::headers>")
  set(has_own "$<OR:${has_mp11},${has_headers}>")
  if(folder)
    ctlr_reachable_folder(folder "${folder}" boost/mp11)
  endif()
  set(folders "$<${has_own}:$<TARGET_PROPERTY:${own},INTERFACE_INCLUDE_DIRECTORIES>>$<$<NOT:${has_own}>:${folder}>")
  target_include_directories(${target} SYSTEM INTERFACE "$<BUILD_INTERFACE:${folders}>")
endfunction()

# Sets `out` to a folder of a pinned release, which it downloads.
function(ctlr_download out name repository tag subfolder)
  include(FetchContent)
  # SOURCE_SUBDIR names nothing, so that the dependency's own targets stay out of the build.
  FetchContent_Declare(ctlr_${name} GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(ctlr_${name})
  set(${out} "${ctlr_${name}_SOURCE_DIR}/${subfolder}" PARENT_SCOPE)
endfunction()
