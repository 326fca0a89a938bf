// The text goes to a new file, which is synced and then renamed over the old one. So after a kill
// or a power cut the name holds either the old text or the new one.
#include "whole_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <cstring>
#include <optional>
#include <ostream>

namespace opbasis::host {
namespace {

namespace fs = std::filesystem;

/// Owns a file descriptor, and writes to it.
class OpenFile : public std::streambuf {
public:
  explicit OpenFile(int descriptor) : descriptor_(descriptor) {
    setp(buffer_.data(), buffer_.data() + buffer_.size());
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() override {
    if (isOpen()) {
      close(descriptor_);
    }
  }

  bool isOpen() const { return descriptor_ >= 0; }
  int descriptor() const { return descriptor_; }

  /// False if that fails, with the cause in errno.
  bool fill(const std::function<void(std::ostream&)>& write) {
    std::ostream out(this);
    write(out);
    out.flush();
    errno = failure_;
    return out.good();
  }

protected:
  int sync() override {
    for (const char* next = pbase(); next != pptr() && failure_ == 0;) {
      const ssize_t written = ::write(descriptor_, next, pptr() - next);
      failure_ = written < 0 && errno != EINTR ? errno : 0;
      next += std::max<ssize_t>(written, 0);
    }
    setp(buffer_.data(), buffer_.data() + buffer_.size());
    return failure_ == 0 ? 0 : -1;
  }

  int_type overflow(int_type byte) override {
    if (sync() != 0) {
      return traits_type::eof();
    }
    return byte == traits_type::eof() ? traits_type::not_eof(byte)
                                      : sputc(traits_type::to_char_type(byte));
  }

private:
  int descriptor_;
  int failure_ = 0;
  std::array<char, 1 << 16> buffer_{};
};

/// N, if the path is /dev/fd/N under any of its names.
std::optional<int> descriptorNamed(const fs::path& path) {
  std::error_code absent;
  const std::string name = path.filename().string();
  int number = 0;
  const char* end = name.data() + name.size();
  const bool isNumber = !name.empty() && std::from_chars(name.data(), end, number).ptr == end;
  return isNumber && fs::equivalent(path.parent_path(), "/dev/fd", absent) ? std::optional(number)
                                                                           : std::nullopt;
}

void require(bool succeeded, const fs::path& file) {
  if (!succeeded) {
    throw std::runtime_error("cannot write " + file.string() + ": " + std::strerror(errno));
  }
}

void takeOverOwnerAndMode(const fs::path& old, const OpenFile& fresh) {
  struct stat status {};
  if (stat(old.c_str(), &status) != 0) {
    return;
  }
  // Only root can give a file away, but anyone can keep a group of their own.
  if (fchown(fresh.descriptor(), status.st_uid, status.st_gid) != 0) {
    std::ignore = fchown(fresh.descriptor(), static_cast<uid_t>(-1), status.st_gid);
  }
  // Some file systems have no modes.
  require(fchmod(fresh.descriptor(), status.st_mode & ALLPERMS) == 0 || errno == ENOTSUP ||
              errno == EPERM,
          old);
}

/// A file without a name vanishes with a process that is killed. Only Linux has them, and not on
/// every file system. Negative if there is none.
int openNameless([[maybe_unused]] const fs::path& directory) {
#ifdef O_TMPFILE
  if (fs::exists("/proc/self/fd")) { // It gets its name through this directory.
    return open(directory.c_str(), O_TMPFILE | O_WRONLY, 0666);
  }
#endif
  return -1;
}

void replaceFile(const fs::path& target, const std::function<void(std::ostream&)>& write) {
  const fs::path partial = fs::path(target) += ".partial" + std::to_string(getpid());
  fs::remove(partial);
  const int nameless = openNameless(target.parent_path());
  OpenFile fresh(nameless >= 0 ? nameless
                               : open(partial.c_str(), O_CREAT | O_EXCL | O_WRONLY, 0666));
  require(fresh.isOpen(), target);
  try {
    takeOverOwnerAndMode(target, fresh);
    require(fresh.fill(write) && fsync(fresh.descriptor()) == 0, target);
    if (nameless >= 0) {
      const std::string handle = "/proc/self/fd/" + std::to_string(nameless);
      require(linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, partial.c_str(), AT_SYMLINK_FOLLOW) == 0,
              target);
    }
    fs::rename(partial, target);
  } catch (...) {
    std::error_code ignored;
    fs::remove(partial, ignored);
    throw;
  }
  // This makes the new name last. Where it fails, the old file is still whole.
  if (const OpenFile directory(open(target.parent_path().c_str(), O_RDONLY)); directory.isOpen()) {
    fsync(directory.descriptor());
  }
}

} // namespace

fs::path endOfLinks(const fs::path& file) {
  constexpr int mostLinks = 40;
  std::error_code unusable;
  fs::path path = fs::absolute(file);
  for (int k = 0; k < mostLinks && !descriptorNamed(path) && fs::is_symlink(path, unusable); ++k) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

bool wouldBeReplaced(const fs::path& file) {
  const fs::path target = endOfLinks(file);
  return !descriptorNamed(target) && fs::is_regular_file(target);
}

void writeWholeFile(const fs::path& file, const std::function<void(std::ostream&)>& write) {
  const fs::path target = endOfLinks(file);
  const std::optional<int> descriptor = descriptorNamed(target);
  if (!descriptor && (fs::is_regular_file(target) || !fs::exists(target))) {
    replaceFile(target, write);
    return;
  }
  // A copy of a descriptor shares its position, so what the shell wrote there stays.
  OpenFile through(descriptor ? dup(*descriptor) : open(target.c_str(), O_WRONLY));
  require(through.isOpen() && through.fill(write), file);
}

} // namespace opbasis::host
