# Writes OUTPUT, a source file with page.html from the directory REPORT. Every slot of that but
# @CONTENT@ is filled in: with the other files there, and with KATEX and those of its FONTS that
# are named.
cmake_minimum_required(VERSION 3.22)
include(${CMAKE_CURRENT_LIST_DIR}/Base64.cmake)

# KaTeX's style sheet names a file for each font. The rules for the wanted fonts get the font itself
# instead, and the others are dropped.
file(READ ${KATEX}/katex.min.css katex_sheet)
string(REGEX REPLACE "@font-face{[^}]*}" "" KATEX_STYLE "${katex_sheet}")
foreach(font IN LISTS FONTS)
  read_as_base64(${KATEX}/fonts/KaTeX_${font}.woff2 encoded)
  string(REGEX MATCH "@font-face{[^}]*KaTeX_${font}\\.woff2[^}]*}" rule "${katex_sheet}")
  if(NOT rule)
    message(FATAL_ERROR "${KATEX}/katex.min.css has no rule for the font ${font}.")
  endif()
  string(REGEX REPLACE "src:[^;}]*" "src:url(data:font/woff2;base64,${encoded})" rule "${rule}")
  string(APPEND KATEX_STYLE "\n${rule}")
endforeach()

file(READ ${KATEX}/katex.min.js KATEX_SCRIPT)
# A pattern in it has U+202A, a mark of writing direction, which compilers warn of.
string(ASCII 226 128 170 direction_mark)
string(REPLACE "${direction_mark}" "\\u202a" KATEX_SCRIPT "${KATEX_SCRIPT}")

file(READ ${REPORT}/katex-notice.txt KATEX_NOTICE)
file(READ ${REPORT}/page.css STYLE)
set(SCRIPTS "")
foreach(name filter copy typeset)
  file(READ ${REPORT}/${name}.js script)
  string(APPEND SCRIPTS "\n${script}")
endforeach()

# In a script these would end the element, or keep it from ending.
if("${KATEX_SCRIPT}${SCRIPTS}" MATCHES "</[sS][cC][rR][iI][pP][tT]|<!--")
  message(FATAL_ERROR "A script of the HTML report holds '${CMAKE_MATCH_0}'.")
endif()

file(READ ${REPORT}/page.html page)
foreach(slot KATEX_STYLE STYLE KATEX_NOTICE KATEX_SCRIPT SCRIPTS)
  string(REPLACE "@${slot}@" "${${slot}}" page "${page}")
endforeach()

file(WRITE ${OUTPUT} "#include <string_view>
namespace opbasis {
std::string_view reportPage() { return R\"page(${page})page\"; }
}
")
