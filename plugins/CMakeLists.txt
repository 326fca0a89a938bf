file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  opbasis_add_plugin(${name} ${source})
  set_target_properties(${name} PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/opbasis/plugins
    INSTALL_RPATH "${OPBASIS_ORIGIN}/../..")
  add_dependencies(product ${name})
  install(TARGETS ${name} LIBRARY DESTINATION ${OPBASIS_PLUGIN_INSTALL_DIR})
endforeach()
