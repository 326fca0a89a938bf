include(${PROJECT_SOURCE_DIR}/cmake/Report.cmake)

# The layers, from the bottom up. docs/architecture.md has the picture.
set(here ${CMAKE_CURRENT_SOURCE_DIR})
opbasis_add_layer(core ${here}/core
  LIBRARIES Eigen3::Eigen TBB::tbb external::FLINT external::GMP external::iconv)
opbasis_add_layer(language ${here}/language ABOVE core)
opbasis_add_layer(construction ${here}/construction ABOVE language)
opbasis_add_layer(analysis ${here}/analysis ABOVE construction
  LIBRARIES external::FLINT external::Arb external::GMP)
opbasis_add_layer(checks ${here}/checks ABOVE core)
opbasis_add_layer(database ${PROJECT_SOURCE_DIR}/database ABOVE core
  LIBRARIES external::SQLiteCpp external::SQLite3)
opbasis_add_layer(application ${here}/application ABOVE analysis checks database
  LIBRARIES nlohmann_json::nlohmann_json yaml-cpp::yaml-cpp external::minizip ${CMAKE_DL_LIBS})
get_property(layers GLOBAL PROPERTY OPBASIS_LAYERS)

# What every layer may use.
target_link_libraries(opbasis_core PUBLIC
  absl::flat_hash_map absl::strings fmt::fmt external::Boost external::utfcpp external::xxHash)

if(OPBASIS_SANITISE STREQUAL thread)
  set_source_files_properties(core/support/parallel.cpp PROPERTIES HEADER_FILE_ONLY ON)
  target_sources(opbasis_core PRIVATE ${PROJECT_SOURCE_DIR}/tests/core/support/plain_threads.cpp)
endif()

# The version, a hash of these files, and the texts that are compiled in.
set(library_directories include core language construction analysis checks application ../database)
list(TRANSFORM library_directories APPEND /*)
file(GLOB_RECURSE library_files CONFIGURE_DEPENDS ${library_directories})
set(build_info ${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp)
add_custom_command(
  OUTPUT ${build_info}
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION}
          "-DFILES=${library_files}" -DOUTPUT=${build_info} -P ${PROJECT_SOURCE_DIR}/cmake/BuildInfo.cmake
  DEPENDS ${library_files} ${PROJECT_SOURCE_DIR}/cmake/BuildInfo.cmake
  VERBATIM)
add_custom_target(generated DEPENDS ${build_info} ${report_page})

add_library(opbasis SHARED ${build_info} ${report_page})
add_library(opbasis::opbasis ALIAS opbasis)
add_dependencies(opbasis generated)
set_target_properties(opbasis PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_features(opbasis PUBLIC cxx_std_20)
opbasis_link_options_if_known(opbasis -Bsymbolic-functions --as-needed)
# Unlike the loader, the linker of a user's program does not follow our run path beyond the first library.
check_linker_flag(CXX LINKER:--allow-shlib-undefined OPBASIS_LINKER_CAN_TRUST_LIBRARIES)
if(OPBASIS_LINKER_CAN_TRUST_LIBRARIES)
  target_link_options(opbasis INTERFACE LINKER:--allow-shlib-undefined)
endif()
target_include_directories(opbasis PUBLIC
  $<BUILD_INTERFACE:${here}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(opbasis PRIVATE ${layers})

# What the tests and the fuzzers need to reach past the public headers.
add_library(opbasis_internals INTERFACE)
target_include_directories(opbasis_internals INTERFACE
  core language construction analysis checks application ../database)
target_link_libraries(opbasis_internals INTERFACE
  opbasis absl::flat_hash_map fmt::fmt nlohmann_json::nlohmann_json
  external::Boost external::SQLiteCpp external::SQLite3 external::utfcpp external::xxHash)

# The host sees the public headers alone.
file(GLOB host_sources CONFIGURE_DEPENDS host/*.cpp)
add_executable(opbasis-host ${host_sources})
opbasis_link_options_if_known(opbasis-host --as-needed)
target_link_libraries(opbasis-host PRIVATE opbasis absl::strings CLI11::CLI11 fmt::fmt Threads::Threads)

# These hold no inner loop, and compile a third faster with light optimisation. So heavy algebra
# belongs in a lower layer.
foreach(target opbasis_database opbasis_application opbasis-host)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
  # With -Og, GCC refuses the inlining that xxHash would force.
  target_compile_definitions(${target} PRIVATE XXH_NO_INLINE_HINTS)
endforeach()
