# Finds KaTeX, and adds the rule that makes ${report_page}: a source file with the frame of the HTML
# report. ReportPage.cmake writes it.
find_path(OPBASIS_KATEX_DIR katex.min.js PATHS /usr/share /usr/local/share
          PATH_SUFFIXES lib/node_modules/katex/dist share/javascript/katex javascript/katex katex
          DOC "The directory with KaTeX's katex.min.js, katex.min.css and fonts")

# The fonts that formulas use: upright, italic, calligraphic, and the sign of a sum.
set(katex_fonts Main-Regular Math-Italic Caligraphic-Regular Size1-Regular)

set(katex_files ${katex_fonts})
list(TRANSFORM katex_files REPLACE ".+" "fonts/KaTeX_\\0.woff2")
list(PREPEND katex_files katex.min.js katex.min.css)
foreach(file IN LISTS katex_files)
  if(NOT EXISTS "${OPBASIS_KATEX_DIR}/${file}")
    message(FATAL_ERROR "The HTML report needs KaTeX, and its ${file} was not found. On Debian, "
                        "install libjs-katex, and from conda-forge katex. Or set -DOPBASIS_KATEX_DIR "
                        "to the directory that holds katex.min.js, katex.min.css and fonts.")
  endif()
endforeach()
list(TRANSFORM katex_files PREPEND "${OPBASIS_KATEX_DIR}/")

set(report_directory ${PROJECT_SOURCE_DIR}/framework/application/output/report)
file(GLOB report_files CONFIGURE_DEPENDS ${report_directory}/page.* ${report_directory}/*.js
     ${report_directory}/*.txt)
set(report_page ${CMAKE_CURRENT_BINARY_DIR}/report_page.cpp)
add_custom_command(
  OUTPUT ${report_page}
  COMMAND ${CMAKE_COMMAND} -DREPORT=${report_directory} -DKATEX=${OPBASIS_KATEX_DIR}
          "-DFONTS=${katex_fonts}" -DOUTPUT=${report_page}
          -P ${CMAKE_CURRENT_LIST_DIR}/ReportPage.cmake
  DEPENDS ${report_files} ${katex_files} ${CMAKE_CURRENT_LIST_DIR}/ReportPage.cmake
          ${CMAKE_CURRENT_LIST_DIR}/Base64.cmake
  VERBATIM)
set_source_files_properties(${report_page} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
