// The steps `basis`, `mixing`, `count`, `operators` and `decompose`, where their operators are made
// of single fields.
#pragma once

#include "planning/stage.hpp"

namespace opbasis {

std::unique_ptr<Stage> makeFieldBasisStage(const StageSetup& setup);
std::unique_ptr<Stage> makeFieldMixingStage(const StageSetup& setup);
std::unique_ptr<Stage> makeFieldCountStage(const StageSetup& setup);
std::unique_ptr<Stage> makeFieldOperatorsStage(const StageSetup& setup);
std::unique_ptr<Stage> makeFieldDecomposeStage(const StageSetup& setup);

} // namespace opbasis
