include(GoogleTest)

option(OPBASIS_TESTS_MAY_SKIP "Skip a test whose tool is missing, and do not fail it"
       ${OPBASIS_COMPILER_IS_FROM_CONDA})
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_directory)
cmake_path(GET CMAKE_COMMAND PARENT_PATH cmake_directory)

add_subdirectory(plugins)
if(OPBASIS_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  add_subdirectory(python)
  set(python_program ${Python_EXECUTABLE})
endif()

# The tests build these against an installation. Here they get the compiler's warnings and the lint.
add_executable(example ../docs/example/reduce.cpp)
add_executable(released_program released/program.cpp)
foreach(program example released_program)
  target_link_libraries(${program} PRIVATE opbasis)
  set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()


file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(opbasis-tests ${sources})
add_dependencies(opbasis-tests product test_plugins opbasis-benchmark)
set_target_properties(opbasis-tests PROPERTIES UNITY_BUILD_BATCH_SIZE 10)
target_include_directories(opbasis-tests PRIVATE .)
target_link_libraries(opbasis-tests PRIVATE
  opbasis_internals GTest::gtest_main)
target_compile_definitions(opbasis-tests PRIVATE
  SOURCE_DIRECTORY="${PROJECT_SOURCE_DIR}" BUILD_DIRECTORY="${PROJECT_BINARY_DIR}"
  TOOL_PATH="${compiler_directory}:${cmake_directory}" PYTHON_PROGRAM="${python_program}"
  MAY_SKIP=$<BOOL:${OPBASIS_TESTS_MAY_SKIP}> FROM_CONDA=$<BOOL:${OPBASIS_COMPILER_IS_FROM_CONDA}>)
# The tests' own code is not where their time goes, and it compiles twice as fast like this.
target_compile_options(opbasis-tests PRIVATE -O0)

gtest_discover_tests(opbasis-tests TEST_FILTER "-*Slow*" NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60)
gtest_discover_tests(opbasis-tests TEST_FILTER "*Slow*" NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60
                     PROPERTIES LABELS slow)
