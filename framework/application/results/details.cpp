#include "results/details.hpp"

#include "flavour/irrep_names.hpp"
#include "results/field_json.hpp"
#include "results/lattice_json.hpp"
#include "results/one_loop_json.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

OrderedJson irrepToJson(const IrrepDetails& irrep) {
  OrderedJson json{{"name", irrep.name}, {"dimension", irrep.dimension}};
  if (!irrep.copies.empty()) {
    json["multiplicity"] = irrep.copies.size();
    json["copies"] = irrep.copies;
  }
  if (irrep.cParity) {
    json["c_parity"] = *irrep.cParity;
  }
  if (irrep.isospin) {
    json["isospin"] = toJson(*irrep.isospin);
  }
  if (irrep.gParity) {
    json["g_parity"] = *irrep.gParity;
  }
  if (!irrep.characters.empty()) {
    json["characters"] = numbersToJson(irrep.characters);
  }
  json["matrices"] = matricesToJson(irrep.matrices);
  return json;
}

IrrepDetails irrepFrom(const OrderedJson& json) {
  IrrepDetails irrep{json.at("name"), json.at("dimension"), matricesFrom(json.at("matrices"))};
  irrep.characters = numbersFrom(json.value("characters", OrderedJson()));
  irrep.copies = json.value("copies", irrep.copies);
  if (json.contains("c_parity")) {
    irrep.cParity = json["c_parity"];
  }
  if (json.contains("g_parity")) {
    irrep.gParity = json["g_parity"];
  }
  if (json.contains("isospin")) {
    irrep.isospin = rationalFrom(json["isospin"]);
  }
  return irrep;
}

OrderedJson irrepsToJson(const std::vector<IrrepDetails>& irreps) {
  OrderedJson list = OrderedJson::array();
  std::transform(irreps.begin(), irreps.end(), std::back_inserter(list), irrepToJson);
  return list;
}

std::vector<IrrepDetails> irrepsFrom(const OrderedJson& list) {
  std::vector<IrrepDetails> irreps;
  std::transform(list.begin(), list.end(), std::back_inserter(irreps), irrepFrom);
  return irreps;
}

OrderedJson contentsToJson(const std::set<FieldContent>& contents) {
  OrderedJson json;
  for (const auto& [masses, bilinears, strengths] : contents) {
    json.push_back({masses, bilinears, strengths});
  }
  return json;
}

std::set<FieldContent> contentsFrom(const OrderedJson& json) {
  std::set<FieldContent> contents;
  for (const OrderedJson& content : json) {
    contents.insert({content.at(0), content.at(1), content.at(2)});
  }
  return contents;
}

} // namespace

std::optional<int> Details::row() const {
  const auto one = std::find(rows.begin(), rows.end(), 1);
  const bool single =
      one != rows.end() && std::count(rows.begin(), rows.end(), 0) + 1 == std::ssize(rows);
  return single ? std::optional(static_cast<int>(one - rows.begin()) + 1) : std::nullopt;
}

std::vector<std::string> Details::repeatedBases() const {
  std::vector<std::string> ids;
  if (oneLoop) {
    ids.push_back(oneLoop->basis);
  }
  if (lattice && lattice->improvement) {
    ids.push_back(lattice->coefficients.value().basis);
  }
  if (lattice && lattice->fit) {
    std::ranges::transform(lattice->fit->orders, std::back_inserter(ids), &FitOrder::basis);
  }
  return ids;
}

std::string irrepLabel(const IrrepDetails& irrep) {
  std::vector<std::string> more;
  if (irrep.cParity) {
    more.emplace_back(*irrep.cParity > 0 ? "C = +" : "C = -");
  }
  if (irrep.isospin) {
    more.push_back("I = " + irrep.isospin->text());
  }
  if (irrep.gParity) {
    more.emplace_back(*irrep.gParity > 0 ? "G = +" : "G = -");
  }
  return more.empty() ? irrep.name : irrep.name + " (" + join(more, ", ") + ")";
}

std::string copyLabel(const std::vector<IrrepDetails>& all, const IrrepDetails& irrep,
                      std::size_t copy) {
  const auto namesakes = std::count_if(
      all.begin(), all.end(), [&](const IrrepDetails& other) { return other.name == irrep.name; });
  return (namesakes > 1 ? irrepLabel(irrep) : irrep.name) + ", copy " + std::to_string(copy + 1);
}

void labelRows(const std::vector<IrrepDetails>& irreps, std::vector<ResultOperator>& operators) {
  for (const IrrepDetails& irrep : irreps) {
    for (std::size_t copy = 0; copy < irrep.copies.size(); ++copy) {
      for (std::size_t row = 0; row < irrep.copies[copy].size(); ++row) {
        operators[irrep.copies[copy][row]].note =
            fmt::format("{}, row {}", copyLabel(irreps, irrep, copy), row + 1);
      }
    }
  }
}

void describeFlavourIrreps(const Model& model, const Problem& problem, Details& details) {
  if (!problem.flavour) {
    return;
  }
  for (const Weight& irrep : problem.flavour->irreps) {
    if (std::string name = flavourIrrepName(model.alphabet, irrep);
        !contains(details.flavourIrreps, name)) {
      details.flavourIrreps.push_back(std::move(name));
    }
  }
  for (const FlavourGroup& group : model.alphabet.flavourGroups()) {
    std::vector<std::string> charges;
    for (const Weight& irrep : problem.flavour->irreps) {
      if (std::string charge = std::to_string(axialCharge(group, irrep));
          !contains(charges, charge)) {
        charges.push_back(std::move(charge));
      }
    }
    if (group.axial && !charges.empty() && charges != std::vector<std::string>{"0"}) {
      details.remarks.push_back(fmt::format("Axial charge of {}: {}",
                                            model.alphabet.flavours()[group.multiplet].name,
                                            join(charges, " and ")));
    }
  }
  if (details.flavourIrreps.empty()) {
    details.remarks.emplace_back(
        "No operator is in this flavour irrep: it needs a net number of quarks in its group, "
        "which only a 'flavour_change' from another group can give.");
  }
}

std::string detailsJson(const Details& details) {
  OrderedJson json = OrderedJson::object();
  if (const auto& group = details.group) {
    json["group"] = {
        {"name", group->name}, {"order", group->order}, {"generators", group->generators}};
    for (const auto& [element, size] : group->classes) {
      json["group"]["classes"].push_back({{"element", element}, {"size", size}});
    }
    if (!group->irreps.empty()) {
      json["group"]["irreps"] = irrepsToJson(group->irreps);
    }
  }
  if (details.irreps) {
    json["irreps"] = irrepsToJson(*details.irreps);
  }
  if (details.irrep) {
    json["irrep"] = irrepToJson(*details.irrep);
    json["row"] = details.row() ? OrderedJson(*details.row()) : OrderedJson();
    json["rows"] = numbersToJson(details.rows);
  }
  if (!details.flavourIrreps.empty()) {
    json["flavour_irrep"] = details.flavourIrreps[0];
    json["flavour_irreps"] = details.flavourIrreps;
  }
  if (details.multiplets) {
    json["multiplets"] = {{"size", details.multiplets->onShell},
                          {"off_shell_size", details.multiplets->offShell}};
  }
  if (details.powerDivergence) {
    json["power_divergence"] = toJson(*details.powerDivergence);
  }
  if (details.oneLoop) {
    json.update(oneLoopToJson(*details.oneLoop));
  }
  if (details.lattice) {
    json.update(latticeToJson(*details.lattice));
  }
  if (details.fields) {
    json["fields"] = fieldDetailsToJson(*details.fields);
  }
  if (details.hadrons) {
    json["hadrons"] = hadronDetailsToJson(*details.hadrons);
  }
  if (!details.remarks.empty()) {
    json["remarks"] = details.remarks;
  }
  if (details.style.literature) {
    json["style"] = "literature";
  }
  if (details.style.crossedColours) {
    json["colour"] = "crossed";
  }
  if (!details.listsZeros) {
    json["list_zeros"] = false;
  }
  for (const std::set<FieldContent>& part : details.parts) {
    json["reduced_in_parts"].push_back(contentsToJson(part));
  }
  json["assumptions"] = details.assumptions;
  json["warnings"] = details.warnings;
  return dump(json);
}

Details detailsFromJson(const std::string& text) {
  const OrderedJson json = OrderedJson::parse(text);
  Details details;
  if (json.contains("group")) {
    const OrderedJson& group = json["group"];
    details.group = {group.at("name"), group.at("order"), group.at("generators")};
    for (const OrderedJson& each : group.value("classes", OrderedJson())) {
      details.group->classes.emplace_back(each.at("element"), each.at("size"));
    }
    details.group->irreps = irrepsFrom(group.value("irreps", OrderedJson()));
  }
  if (json.contains("irreps")) {
    details.irreps = irrepsFrom(json["irreps"]);
  }
  if (json.contains("irrep")) {
    details.irrep = irrepFrom(json["irrep"]);
    details.rows = numbersFrom(json.at("rows"));
  }
  details.flavourIrreps = json.value("flavour_irreps", details.flavourIrreps);
  if (json.contains("multiplets")) {
    details.multiplets = {json["multiplets"].at("size"), json["multiplets"].at("off_shell_size")};
  }
  if (json.contains("power_divergence")) {
    details.powerDivergence = rationalFrom(json["power_divergence"]);
  }
  if (json.contains("exponents") && json.contains("mixing")) {
    details.oneLoop = std::make_shared<const OneLoopDetails>(oneLoopFromJson(json));
  }
  details.lattice = latticeFromJson(json);
  // A program may have added fields of these names to a result.
  if (json.contains("fields") && json["fields"].contains("antiquarks")) {
    details.fields = fieldDetailsFrom(json["fields"]);
  }
  if (json.contains("hadrons") && json["hadrons"].contains("rotations")) {
    details.hadrons = std::make_shared<const HadronDetails>(hadronDetailsFrom(json["hadrons"]));
  }
  details.remarks = json.value("remarks", details.remarks);
  details.assumptions = json.value("assumptions", details.assumptions);
  details.warnings = json.value("warnings", details.warnings);
  details.style.literature = json.value("style", OrderedJson()) == "literature";
  details.style.crossedColours = json.value("colour", OrderedJson()) == "crossed";
  details.listsZeros = json.value("list_zeros", OrderedJson()) != false;
  for (const OrderedJson& part : json.value("reduced_in_parts", OrderedJson())) {
    details.parts.push_back(contentsFrom(part));
  }
  return details;
}

} // namespace opbasis
