#include "loading/shared_object.hpp"

#if defined(__ELF__) && __has_include(<link.h>)

#include <link.h>

#include <cstring>
#include <fstream>

namespace opbasis {
namespace {

template <class Header>
bool readAt(std::ifstream& in, std::uint64_t offset, Header& header) {
  in.seekg(static_cast<std::streamoff>(offset));
  return static_cast<bool>(in.read(reinterpret_cast<char*>(&header), sizeof header));
}

} // namespace

bool isTruncatedLibrary(const std::filesystem::path& file) {
  std::ifstream in(file, std::ios::binary);
  ElfW(Ehdr) header{};
  const bool hasHeader = readAt(in, 0, header);
  if (std::memcmp(header.e_ident, ELFMAG, SELFMAG) != 0) {
    return false;
  }
  if (!hasHeader) {
    return true;
  }
  if (header.e_phentsize != sizeof(ElfW(Phdr))) {
    return false; // It is for another kind of machine, as the loader will say.
  }
  const std::uint64_t size = std::filesystem::file_size(file);
  for (std::uint64_t k = 0; k < header.e_phnum; ++k) {
    ElfW(Phdr) segment{};
    if (!readAt(in, header.e_phoff + k * sizeof segment, segment) ||
        segment.p_offset + segment.p_filesz > size) {
      return true;
    }
  }
  return header.e_shoff + std::uint64_t{header.e_shnum} * header.e_shentsize > size;
}

} // namespace opbasis

#else

// Only the format ELF is read. With another, the check is left to the system's loader.
bool opbasis::isTruncatedLibrary(const std::filesystem::path& /*file*/) {
  return false;
}

#endif
