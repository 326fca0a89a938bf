find_package(absl REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Eigen3 3.4 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(GMPXX_LIBRARY gmpxx REQUIRED)
find_library(MINIZIP_LIBRARY minizip REQUIRED)
find_path(UTFCPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

file(GLOB_RECURSE library_files CONFIGURE_DEPENDS include/* src/* ${PROJECT_SOURCE_DIR}/database/*)
set(library_sources ${library_files})
list(FILTER library_sources INCLUDE REGEX "\\.cpp$")

if(OPBASIS_SANITISE STREQUAL thread)
  list(FILTER library_sources EXCLUDE REGEX "/parallel\\.cpp$")
  list(APPEND library_sources ${PROJECT_SOURCE_DIR}/tests/threads/plain_threads.cpp)
endif()

set(build_info  ${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp)
add_custom_command(
  OUTPUT ${build_info}
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION}
          -DOUTPUT=${build_info} -P ${PROJECT_SOURCE_DIR}/cmake/BuildInfo.cmake
  DEPENDS ${library_files} ${PROJECT_SOURCE_DIR}/cmake/BuildInfo.cmake
  VERBATIM)

add_custom_target(generated DEPENDS ${build_info})

# What the host and the tests need to reach past the public headers.
add_library(opbasis_internals INTERFACE)
target_include_directories(opbasis_internals INTERFACE src ${PROJECT_SOURCE_DIR})
target_link_libraries(opbasis_internals INTERFACE absl::flat_hash_map fmt::fmt)

add_library(opbasis SHARED ${library_sources} ${build_info})
add_library(opbasis::opbasis ALIAS opbasis)
add_dependencies(opbasis generated)
opbasis_group_by_directory(opbasis)
set_target_properties(opbasis PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_features(opbasis PUBLIC cxx_std_20)
target_compile_options(opbasis PRIVATE -fno-semantic-interposition -fno-plt -fvisibility-inlines-hidden)
target_link_options(opbasis PRIVATE -Wl,-Bsymbolic-functions -Wl,--as-needed)
target_include_directories(opbasis
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${UTFCPP_INCLUDE_DIR} ${XXHASH_INCLUDE_DIR})
target_link_libraries(opbasis PRIVATE
  $<BUILD_INTERFACE:opbasis_internals> Boost::headers Eigen3::Eigen nlohmann_json::nlohmann_json
  SQLite::SQLite3 TBB::tbb
  yaml-cpp ${GMPXX_LIBRARY} ${GMP_LIBRARY} ${MINIZIP_LIBRARY} ${CMAKE_DL_LIBS})

file(GLOB host_sources CONFIGURE_DEPENDS host/*.cpp)
add_executable(opbasis-host ${host_sources})
target_link_options(opbasis-host PRIVATE -Wl,--as-needed)
target_link_libraries(opbasis-host PRIVATE opbasis opbasis_internals CLI11::CLI11
  nlohmann_json::nlohmann_json Threads::Threads)
