# What differs from one system, compiler or linker to the next.
include(CheckCXXCompilerFlag)
include(CheckLinkerFlag)

# In a run path, this stands for the directory of the program or library itself.
if(APPLE)
  set(OPBASIS_ORIGIN "@loader_path")
else()
  set(OPBASIS_ORIGIN "$ORIGIN")
endif()

# An installation goes on finding libraries that lie outside the system's directories.
option(CMAKE_INSTALL_RPATH_USE_LINK_PATH "Keep the libraries' directories in the run path" ON)
# The newer kind of run path does not reach the libraries that those libraries need in turn.
check_linker_flag(CXX LINKER:--disable-new-dtags OPBASIS_LINKER_HAS_INHERITED_RUN_PATH)
if(OPBASIS_LINKER_HAS_INHERITED_RUN_PATH)
  add_link_options(LINKER:--disable-new-dtags)
endif()

# A compiler from a conda environment goes with the libraries of that environment, and not with the
# system's. An environment that is merely active, and has no compiler, is not preferred.
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_directory)
file(REAL_PATH "${compiler_directory}" compiler_directory)
cmake_path(GET compiler_directory PARENT_PATH compiler_prefix)
if(IS_DIRECTORY "${compiler_prefix}/conda-meta")
  set(OPBASIS_COMPILER_IS_FROM_CONDA ON)
  list(APPEND CMAKE_PREFIX_PATH "${compiler_prefix}")
else()
  set(OPBASIS_COMPILER_IS_FROM_CONDA OFF)
endif()

# opbasis_compile_options_if_known(TARGET FLAG...) adds those flags that the compiler takes.
function(opbasis_compile_options_if_known target)
  foreach(flag IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER "OPBASIS_COMPILER_TAKES${flag}" is_known)
    check_cxx_compiler_flag(${flag} ${is_known})
    if(${is_known})
      target_compile_options(${target} PRIVATE ${flag})
    endif()
  endforeach()
endfunction()

# opbasis_link_options_if_known(TARGET FLAG...) adds those flags that the linker takes.
function(opbasis_link_options_if_known target)
  foreach(flag IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER "OPBASIS_LINKER_TAKES${flag}" is_known)
    check_linker_flag(CXX LINKER:${flag} ${is_known})
    if(${is_known})
      target_link_options(${target} PRIVATE LINKER:${flag})
    endif()
  endforeach()
endfunction()
