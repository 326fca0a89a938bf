#pragma once

#include <opbasis/plugin.hpp>

#include <algorithm>
#include <set>

/// Products of mesons: every way to give them momenta from their shells that add up to the total.
///
///     mesons: {of: [pion, pion], shells: [[0, 0, 1], [0, 1, 1]], total: [0, 1, 0]}
///
/// A shell is a momentum with its images under the cubic group. The last meson needs none.
///
///     mesons: {of: [pion, pion, kaon], momenta: [[0, 0, 1], [0, 1, 0], [0, -1, 0]]}
///
/// gives one orbit: these momenta, and their images under the part of the cubic group that keeps
/// their sum.
class Mesons : public opbasis::BilinearProductStep {
public:
  std::string name() const override { return "mesons"; }
  std::vector<std::string> keys() const override {
    return {"of", "shell", "shells", "total", "momenta"};
  }

  std::vector<std::string> reads(const opbasis::Setting& arguments) const override {
    if (momenta(arguments).empty()) {
      arguments.fail("no momenta from these shells add up to the total");
    }
    std::vector<std::string> names;
    for (const opbasis::Setting& item : arguments.at("of").items()) {
      names.push_back(item.text());
    }
    return names;
  }

  std::vector<Way> ways(const opbasis::Setting& arguments) const override {
    std::vector<Way> all;
    for (const std::vector<Momentum>& choice : momenta(arguments)) {
      std::transform(choice.begin(), choice.end(), std::back_inserter(all.emplace_back()), boost);
    }
    return all;
  }

private:
  using Momentum = std::array<int, 3>;
  static std::string boost(const Momentum& p) {
    return "Boost[" + std::to_string(p[0]) + "," + std::to_string(p[1]) + "," +
           std::to_string(p[2]) + "]";
  }

  static Momentum momentum(const opbasis::Setting& setting) {
    const std::vector<opbasis::Setting> p = setting.items();
    if (p.size() != 3) {
      setting.fail("expected a momentum of three whole numbers, as in [0, 0, 1]");
    }
    return {p[0].integer(-1000, 1000), p[1].integer(-1000, 1000), p[2].integer(-1000, 1000)};
  }

  static std::set<Momentum, std::greater<>> shell(Momentum p) {
    std::set<Momentum, std::greater<>> images;
    std::sort(p.begin(), p.end());
    do {
      for (int signs = 0; signs < 8; ++signs) {
        images.insert({signs % 2 == 0 ? p[0] : -p[0], signs / 2 % 2 == 0 ? p[1] : -p[1],
                       signs < 4 ? p[2] : -p[2]});
      }
    } while (std::next_permutation(p.begin(), p.end()));
    return images;
  }

  static Momentum sumOf(const std::vector<Momentum>& all) {
    Momentum sum{};
    for (const Momentum& p : all) {
      sum = {sum[0] + p[0], sum[1] + p[1], sum[2] + p[2]};
    }
    return sum;
  }

  static std::vector<std::vector<Momentum>> orbit(const std::vector<Momentum>& given) {
    std::set<std::vector<Momentum>, std::greater<>> images;
    std::array axes{0, 1, 2};
    do {
      for (unsigned signs = 0; signs < 8; ++signs) {
        std::vector<Momentum> image = given;
        for (std::size_t meson = 0; meson < given.size(); ++meson) {
          for (unsigned k = 0; k < 3; ++k) {
            image[meson][k] = ((signs >> k & 1U) == 0 ? 1 : -1) * given[meson][axes[k]];
          }
        }
        if (sumOf(image) == sumOf(given)) {
          images.insert(std::move(image));
        }
      }
    } while (std::next_permutation(axes.begin(), axes.end()));
    return {images.begin(), images.end()};
  }

  static std::vector<std::vector<Momentum>> oneOrbit(const opbasis::Setting& arguments,
                                                     std::size_t mesons) {
    const opbasis::Setting& list = arguments.at("momenta");
    if (arguments.find("shell") != nullptr || arguments.find("shells") != nullptr) {
      list.fail("give either 'momenta', for one orbit, or shells");
    }
    std::vector<Momentum> given;
    for (const opbasis::Setting& item : list.items()) {
      given.push_back(momentum(item));
    }
    if (given.size() != mesons) {
      list.fail("momenta: expected one for each meson");
    }
    if (const opbasis::Setting* total = arguments.find("total");
        total != nullptr && momentum(*total) != sumOf(given)) {
      total->fail("the momenta do not add up to this total");
    }
    return orbit(given);
  }

  static std::vector<std::vector<Momentum>> momenta(const opbasis::Setting& arguments) {
    const std::size_t mesons = arguments.at("of").items().size();
    if (mesons < 1 || mesons > 4) {
      arguments.fail("of: expected the names of one to four earlier results, one for each meson");
    }
    if (arguments.find("momenta") != nullptr) {
      return oneOrbit(arguments, mesons);
    }
    const opbasis::Setting* one = arguments.find("shell");
    const opbasis::Setting* several = arguments.find("shells");
    const std::vector<opbasis::Setting> shells =
        several != nullptr ? several->items()
        : one != nullptr   ? std::vector(std::max<std::size_t>(mesons - 1, 1), *one)
                           : std::vector<opbasis::Setting>();
    if (shells.size() + 1 < mesons || shells.size() > mesons ||
        (one != nullptr && several != nullptr)) {
      arguments.fail("give 'shells', one for each meson or for all but the last, or one 'shell' "
                     "for all but the last, or the 'momenta' of one orbit");
    }
    const opbasis::Setting* total = arguments.find("total");
    std::vector<std::vector<Momentum>> choices{{total != nullptr ? momentum(*total) : Momentum()}};
    // The last entry of a choice is what is left of the total.
    for (std::size_t k = 0; k + 1 < mesons; ++k) {
      std::vector<std::vector<Momentum>> longer;
      for (const std::vector<Momentum>& choice : choices) {
        for (const Momentum& p : shell(momentum(shells[k]))) {
          const Momentum left = choice.back();
          longer.push_back(choice);
          longer.back().back() = p;
          longer.back().push_back({left[0] - p[0], left[1] - p[1], left[2] - p[2]});
        }
      }
      choices = std::move(longer);
    }
    if (shells.size() == mesons) {
      std::erase_if(choices, [last = shell(momentum(shells.back()))](const auto& c) {
        return !last.contains(c.back());
      });
    }
    return choices;
  }
};
