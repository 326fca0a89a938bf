#include "catalogue/checksum.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <bit>

namespace opbasis {
namespace {

/// XXH3 of each part in turn, seeded with the hash so far.
class Checksum {
public:
  template <class... Parts>
  Checksum& add(const Parts&... parts) {
    (addPart(parts), ...);
    return *this;
  }

  std::int64_t value() const { return std::bit_cast<std::int64_t>(hash_); }

private:
  void addPart(std::string_view text) {
    hash_ = XXH3_64bits_withSeed(text.data(), text.size(), hash_);
  }
  void addPart(std::int64_t number) { addPart(std::to_string(number)); }

  std::uint64_t hash_ = 0;
};

std::string dimensionText(const std::optional<Rational>& dimension) {
  return dimension ? dimension->text() : "";
}

} // namespace

std::int64_t labelChecksum(const Label& label) {
  return Checksum()
      .add(label.id, label.name, dimensionText(label.dimension), label.use.run, label.use.time)
      .value();
}

std::int64_t summaryChecksum(const Result& result) {
  return Checksum()
      .add(result.id, result.name, result.step, dimensionText(result.dimension), result.target)
      .add(result.size, result.offShellSize, std::int64_t{result.certified}, result.whyUncertified)
      .add(std::bit_cast<std::int64_t>(result.seconds), result.details)
      .value();
}

std::int64_t sourceChecksum(const Result& result, const Provenance& provenance) {
  Checksum checksum;
  checksum.add(result.id, result.model, provenance.key, provenance.programVersion,
               provenance.configuration, provenance.problem, provenance.created);
  for (const auto& [name, version] : provenance.plugins) {
    checksum.add(name, version);
  }
  return checksum.value();
}

std::int64_t operatorsChecksum(const Result& result, const std::vector<std::string>& data) {
  Checksum checksum;
  checksum.add(result.id);
  for (const ResultOperator& op : result.operators) {
    checksum.add(op.text, op.templateText, roleName(op.role), op.note);
  }
  for (const std::string& ofOperator : data) {
    if (!ofOperator.empty()) { // So results from before schema 3 keep their checksums.
      checksum.add(ofOperator);
    }
  }
  return checksum.value();
}

std::int64_t textChecksum(std::string_view text) {
  return Checksum().add(text).value();
}

} // namespace opbasis
