find_package(absl REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Eigen3 3.4 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(SQLiteCpp REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(GMPXX_LIBRARY gmpxx REQUIRED)
find_library(MINIZIP_LIBRARY minizip REQUIRED)
find_path(UTFCPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/Report.cmake)

# The layers, from the bottom up. docs/architecture.md has the picture.
set(here ${CMAKE_CURRENT_SOURCE_DIR})
opbasis_add_layer(core ${here}/core
  LIBRARIES Eigen3::Eigen TBB::tbb ${GMPXX_LIBRARY} ${GMP_LIBRARY})
opbasis_add_layer(language ${here}/language ABOVE core)
opbasis_add_layer(construction ${here}/construction ABOVE language)
opbasis_add_layer(checks ${here}/checks ABOVE core)
opbasis_add_layer(database ${PROJECT_SOURCE_DIR}/database ABOVE core
  LIBRARIES SQLiteCpp SQLite::SQLite3)
opbasis_add_layer(application ${here}/application ABOVE construction checks database
  LIBRARIES nlohmann_json::nlohmann_json yaml-cpp ${MINIZIP_LIBRARY} ${CMAKE_DL_LIBS})
get_property(layers GLOBAL PROPERTY OPBASIS_LAYERS)

# What every layer may use.
target_link_libraries(opbasis_core PUBLIC absl::flat_hash_map absl::strings Boost::headers fmt::fmt)
target_include_directories(opbasis_core SYSTEM PUBLIC ${UTFCPP_INCLUDE_DIR} ${XXHASH_INCLUDE_DIR})

if(OPBASIS_SANITISE STREQUAL thread)
  set_source_files_properties(core/support/parallel.cpp PROPERTIES HEADER_FILE_ONLY ON)
  target_sources(opbasis_core PRIVATE ${PROJECT_SOURCE_DIR}/tests/core/support/plain_threads.cpp)
endif()

# The version, a hash of these files, and the texts that are compiled in.
set(library_directories include core language construction checks application ../database)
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
target_link_options(opbasis PRIVATE -Wl,-Bsymbolic-functions -Wl,--as-needed)
target_include_directories(opbasis PUBLIC
  $<BUILD_INTERFACE:${here}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(opbasis PRIVATE ${layers})

# What the tests and the fuzzers need to reach past the public headers.
add_library(opbasis_internals INTERFACE)
target_include_directories(opbasis_internals INTERFACE
  core language construction checks application ../database)
target_link_libraries(opbasis_internals INTERFACE
  opbasis absl::flat_hash_map fmt::fmt nlohmann_json::nlohmann_json SQLiteCpp)

# The host sees the public headers alone.
file(GLOB host_sources CONFIGURE_DEPENDS host/*.cpp)
add_executable(opbasis-host ${host_sources})
target_link_options(opbasis-host PRIVATE -Wl,--as-needed)
target_link_libraries(opbasis-host PRIVATE opbasis absl::strings CLI11::CLI11 fmt::fmt Threads::Threads)

# These hold no inner loop, and compile a third faster with light optimisation. So heavy algebra
# belongs in a lower layer.
foreach(target opbasis_database opbasis_application opbasis-host)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
endforeach()
