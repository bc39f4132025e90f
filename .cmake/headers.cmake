# Sets ctlr_<name>_headers to the folder of a header-only dependency: the system's, or else a pinned release.
# -DCTLR_<name>_DIR=<folder> chooses one, and -DCTLR_<name>_DIR=OFF forces the download.
function(ctlr_find_headers name header repository tag subfolder)
  find_path(CTLR_${name}_DIR ${header})
  if(CTLR_${name}_DIR)
    set(ctlr_${name}_headers ${CTLR_${name}_DIR} PARENT_SCOPE)
    return()
  endif()
  include(FetchContent)
  # SOURCE_SUBDIR names nothing, so that the dependency's own targets stay out of the build.
  FetchContent_Declare(ctlr_${name} GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(ctlr_${name})
  set(ctlr_${name}_headers ${ctlr_${name}_SOURCE_DIR}/${subfolder} PARENT_SCOPE)
endfunction()
