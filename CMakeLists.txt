cmake_minimum_required(VERSION 3.22)
project(opbasis VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Minimal operator bases for lattice field theories")

option(OPBASIS_TESTS "Build the tests" OFF)
option(OPBASIS_PYTHON "Build the Python package" OFF)
option(OPBASIS_WERROR "Treat compiler warnings as errors" OFF)

set(OPBASIS_SANITISE "" CACHE STRING "What to pass to -fsanitize, in the build type Sanitise")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
# Each target is compiled as one unit, so that the standard headers are read once and not once a file.
option(CMAKE_UNITY_BUILD "Compile each target as one unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_SANITISE "-g1  -D_GLIBCXX_ASSERTIONS -fsanitize=${OPBASIS_SANITISE} -fno-sanitize-recover=all")
if(NOT OPBASIS_SANITISE STREQUAL thread) # Its few tests take less time than optimising would.
  string(PREPEND CMAKE_CXX_FLAGS_SANITISE "-Og -DXXH_NO_INLINE_HINTS ")
endif()
# These checks on every pointer are slow to compile, and AddressSanitizer finds most of their faults.
string(APPEND CMAKE_CXX_FLAGS_SANITISE " -fno-sanitize=null,vptr,alignment,object-size,pointer-overflow")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${OPBASIS_WERROR}>:-Werror>)
# GCC 12 reports overlaps and bounds that are not there inside std::string and std::vector.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-array-bounds;-Wno-stringop-overflow>")

# The build tree has the layout of an installation, so both find their plugins in the same way.
if(NOT DEFINED CMAKE_INSTALL_LIBDIR)
  set(CMAKE_INSTALL_LIBDIR lib) # Some systems would make it lib64.
endif()
include(GNUInstallDirs)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(OPBASIS_PLUGIN_INSTALL_DIR ${CMAKE_INSTALL_LIBDIR}/opbasis/plugins)
include(cmake/Platform.cmake)
include(cmake/Libraries.cmake)
include(cmake/OpbasisPlugin.cmake)
include(cmake/Layers.cmake)

add_custom_target(product) # The host and its plugins, without the tests.
add_subdirectory(framework)
add_dependencies(product opbasis-host)
add_subdirectory(plugins)
if(OPBASIS_PYTHON)
  add_subdirectory(framework/python)
endif()
include(cmake/Install.cmake)

add_subdirectory(tests/benchmark EXCLUDE_FROM_ALL)
add_subdirectory(tests/fuzz EXCLUDE_FROM_ALL)
if(OPBASIS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
