# The library is made of layers. Each is a target whose include path holds its own directory and
# those of the layers below it, and nothing else. So an include that leads upward does not compile.

# All public headers lie in one directory. Those for programs stand above every layer but the
# application, so the others find a header of the same name first, which stops the compiler.
set(headers_for_programs basis catalogue import installation linear_combination pipeline record run)
set(barrier_directory ${PROJECT_BINARY_DIR}/barrier)
foreach(name IN LISTS headers_for_programs)
  file(CONFIGURE OUTPUT ${barrier_directory}/opbasis/${name}.hpp
       CONTENT "#error \"<opbasis/${name}.hpp> stands above this layer\"\n")
endforeach()

# opbasis_add_layer(NAME DIRECTORY [ABOVE LAYER...] [LIBRARIES TARGET...]) makes the target
# opbasis_NAME of all sources in DIRECTORY.
function(opbasis_add_layer name directory)
  cmake_parse_arguments(PARSE_ARGV 2 layer "" "" "ABOVE;LIBRARIES")
  set(target opbasis_${name})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${directory}/*.cpp)
  add_library(${target} OBJECT ${sources})

  list(TRANSFORM layer_ABOVE PREPEND opbasis_)
  target_link_libraries(${target} PUBLIC ${layer_ABOVE} PRIVATE ${layer_LIBRARIES})
  target_include_directories(${target} PUBLIC ${directory} ${PROJECT_SOURCE_DIR}/framework/include)
  if(NOT name STREQUAL application)
    target_include_directories(${target} BEFORE PRIVATE ${barrier_directory})
  endif()

  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
  opbasis_compile_options_if_known(${target} -fno-semantic-interposition -fno-plt)
  # In a unit as large as a layer, GCC would stop inlining before it gets to all the inner loops.
  target_compile_options(${target} PRIVATE
    $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:--param=inline-unit-growth=200>)
  set_property(GLOBAL APPEND PROPERTY OPBASIS_LAYERS ${target})
endfunction()
