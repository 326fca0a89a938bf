// Results with all that is known of them, and printing them.
#pragma once

#include <opbasis/result.hpp>

#include <functional>
#include <memory>
#include <ostream>

namespace opbasis {

class ResultData;

/// Is told what a person should know but what stops nothing, such as a wait for the catalogue.
using Notify = std::function<void(const std::string& notice)>;

/// A result from a pipeline or a catalogue. Beside the text of its operators it holds their terms,
/// its model, and the question that it answers. It never changes, and its copies share it.
class Record {
public:
  /// Enough to print a Result that a program has kept or changed.
  explicit Record(Result result);
  explicit Record(std::shared_ptr<const ResultData> data) : data_(std::move(data)) {}

  /// Moving copies too, so there is no empty record.
  Record(const Record&) = default;
  Record& operator=(const Record&) = default;

  const Result& result() const&;
  /// A copy, so that a loop over the operators of a temporary record is safe.
  Result result() const&& { return result(); }
  /// "staggered, dimension 6, action"
  std::string title() const;
  /// "39 operators (55 off shell), certified"
  std::string verdict() const;
  /// What a reader calls the operator at this position: its position, or in the style of the
  /// literature one more.
  std::size_t number(std::size_t position) const;
  /// The operator at this position in index notation, as in "Σμ (Ψ̄ γμ Ψ)²".
  std::string formula(std::size_t position) const;

  /// Sentences on its group, its irreps, a power divergence and the like. They end with its
  /// remarks.
  std::vector<std::string> findings() const;
  /// What it takes for granted about masses, flavours and identities.
  std::vector<std::string> assumptions() const;
  /// Where the stated symmetries allow more or fewer operators than are listed.
  std::vector<std::string> warnings() const;
  /// What else there is to say, such as that a preferred operator is redundant.
  std::vector<std::string> remarks() const;

  /// The YAML that it came from.
  std::string configuration() const;
  std::string programVersion() const;
  /// Names and versions.
  std::vector<std::pair<std::string, std::string>> plugins() const;

  /// For the library's own use.
  const ResultData& data() const { return *data_; }

private:
  std::shared_ptr<const ResultData> data_;
};

/// In one of the formatNames() of <opbasis/run.hpp>. `brief` leaves the operators out, and a
/// summary needs it.
void writeRecords(std::ostream& out, const std::vector<Record>& records, const std::string& format,
                  bool brief = false);
/// Whether the format has a place for warnings. If not, a program should show them itself.
bool statesWarnings(const std::string& format);
/// Tells each warning with the result's title in front.
void tellWarnings(const Record& record, const Notify& notify);

} // namespace opbasis
