#include "reduction/truncation.hpp"

namespace opbasis {

Truncation::Truncation(std::set<FieldContent> kept, const std::set<FieldContent>& possible)
    : kept_(std::move(kept)), mostSpareStrengths_(0), mostMasses_(0), mostBilinears_(0) {
  for (const FieldContent& content : kept_) {
    mostSpareStrengths_ = std::max(mostSpareStrengths_, spareStrengths(content));
    mostMasses_ = std::max(mostMasses_, content.masses);
    mostBilinears_ = std::max(mostBilinears_, content.bilinears);
  }
  std::set<FieldContent> gluonsAlone = possible;
  std::erase_if(gluonsAlone, [this](const FieldContent& content) {
    return content.bilinears > 0 || content.masses != mostMasses_;
  });
  keepsAllGluonsAlone_ = kept_ == gluonsAlone;
}

int Truncation::spareStrengths(const FieldContent& content) const {
  if (kept_.empty()) {
    return unlimited;
  }
  int spare = -1;
  for (auto kept = kept_.lower_bound(content);
       kept != kept_.end() && kept->masses == content.masses &&
       kept->bilinears == content.bilinears;
       ++kept) {
    spare = kept->strengths - content.strengths;
  }
  return spare;
}

} // namespace opbasis
