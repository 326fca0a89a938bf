# read_as_base64(FILE VARIABLE) encodes a file as in RFC 4648, with no program outside CMake.
function(read_as_base64 file variable)
  string(REGEX MATCHALL "." alphabet
         "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")
  # Three hexadecimal digits are twelve bits, and so are two letters of the alphabet.
  set(twelve_bits 0)
  foreach(first IN LISTS alphabet)
    foreach(second IN LISTS alphabet)
      set(letters_${twelve_bits} ${first}${second})
      math(EXPR twelve_bits "${twelve_bits} + 1")
    endforeach()
  endforeach()

  # Zero bytes fill the last group of three, and each turns one letter at the end into "=".
  file(READ ${file} digits HEX)
  file(SIZE ${file} size)
  math(EXPR filling "(3 - ${size} % 3) % 3")
  string(REPEAT "00" ${filling} zeros)
  string(REPEAT "=" ${filling} padding)
  string(REGEX MATCHALL "..." triples "${digits}${zeros}")

  set(encoded "")
  foreach(triple IN LISTS triples)
    math(EXPR twelve_bits "0x${triple}")
    string(APPEND encoded ${letters_${twelve_bits}})
  endforeach()
  string(LENGTH "${encoded}" length)
  math(EXPR length "${length} - ${filling}")
  string(SUBSTRING "${encoded}" 0 ${length} encoded)
  set(${variable} "${encoded}${padding}" PARENT_SCOPE)
endfunction()
