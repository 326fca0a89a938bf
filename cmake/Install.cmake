# A relocatable installation, its CMake package, and the Debian package.
include(CMakePackageConfigHelpers)

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(opbasis-host PROPERTIES INSTALL_RPATH "${OPBASIS_ORIGIN}/${bin_to_lib}")
install(TARGETS opbasis opbasis-host EXPORT opbasisTargets)
install(DIRECTORY framework/include/ TYPE INCLUDE)
install(DIRECTORY configs DESTINATION ${CMAKE_INSTALL_DATADIR}/opbasis)
install(FILES README.md LICENSE framework/application/output/report/katex-notice.txt TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/opbasis)
set(built_package_dir ${PROJECT_BINARY_DIR}/lib/cmake/opbasis)
write_basic_package_version_file(${built_package_dir}/opbasisConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion)
install(EXPORT opbasisTargets NAMESPACE opbasis:: DESTINATION ${package_dir})
install(FILES cmake/opbasisConfig.cmake cmake/OpbasisPlugin.cmake
              ${built_package_dir}/opbasisConfigVersion.cmake
        DESTINATION ${package_dir})
install(DIRECTORY framework/skeleton DESTINATION ${CMAKE_INSTALL_LIBDIR}/opbasis)

# Plugins can be written against the build tree too.
export(EXPORT opbasisTargets NAMESPACE opbasis:: FILE ${built_package_dir}/opbasisTargets.cmake)
foreach(file opbasisConfig.cmake OpbasisPlugin.cmake)
  configure_file(cmake/${file} ${built_package_dir}/${file} COPYONLY)
endforeach()
file(GLOB skeleton RELATIVE ${PROJECT_SOURCE_DIR}/framework framework/skeleton/*)
foreach(file IN LISTS skeleton)
  configure_file(framework/${file} lib/opbasis/${file} COPYONLY)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME opbasis-host)
set(CPACK_PACKAGE_CONTACT "The opbasis-host authors")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++")
set(CPACK_STRIP_FILES ON)
include(CPack)
