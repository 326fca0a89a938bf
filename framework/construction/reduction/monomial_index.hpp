#pragma once

#include "reduction/monomial.hpp"

#include <bit>
#include <limits>
#include <utility>

namespace opbasis {

/// A hash map from sequences of atoms to 32-bit values. The keys lie packed in one array, and a
/// look-up can be announced in two steps, so that the waits for memory of many overlap.
/// Abseil's hash set can announce only the first, and pure gauge 12 takes 22% longer with it.
class MonomialIndex {
public:
  using Key = std::span<const Atom>;

  static std::uint32_t hash(Key key) {
    std::uint64_t state = 0;
    for (const Atom atom : key) {
      state = (std::rotl(state, 29) ^ std::bit_cast<std::uint32_t>(atom)) * 0x9E3779B97F4A7C15ULL;
    }
    return static_cast<std::uint32_t>(state >> 32U);
  }

  void prefetchSlot(std::uint32_t hash) const { __builtin_prefetch(&slots_[start(hash)]); }
  void prefetchKey(std::uint32_t hash) const {
    std::size_t at = start(hash);
    while (slots_[at].offset != 0 && slots_[at].hash != hash) {
      at = next(at);
    }
    __builtin_prefetch(words_.data() + slots_[at].offset);
    __builtin_prefetch(words_.data() + slots_[at].offset + 8);
  }

  std::optional<std::uint32_t> find(Key key, std::uint32_t hash) const {
    const std::uint32_t offset = slots_[slotOf(key, hash)].offset;
    return offset == 0 ? std::nullopt : std::optional(words_[offset]);
  }

  /// Returns the value that the key has then, which is `value` unless it had one.
  std::uint32_t emplace(Key key, std::uint32_t value) {
    const std::uint32_t own = hash(key);
    Slot& slot = slots_[slotOf(key, own)];
    if (slot.offset != 0) {
      return words_[slot.offset];
    }
    if (words_.size() > std::numeric_limits<std::uint32_t>::max()) {
      throw std::bad_alloc();
    }
    slot = {own, static_cast<std::uint32_t>(words_.size())};
    words_.push_back(value);
    words_.push_back(static_cast<std::uint32_t>(key.size()));
    for (const Atom atom : key) {
      words_.push_back(std::bit_cast<std::uint32_t>(atom));
    }
    if (++size_ > slots_.size() / 2) {
      grow();
    }
    return value;
  }

  /// Calls `visit(value, words)` in the order of insertion. Each word is an Atom.
  template <class Visit>
  void forEach(Visit visit) const {
    for (std::size_t at = 1; at < words_.size(); at += 2 + words_[at + 1]) {
      visit(words_[at], std::span(words_).subspan(at + 2, words_[at + 1]));
    }
  }

private:
  struct Slot {
    std::uint32_t hash = 0;
    /// Of the value, which the key's size and atoms follow. 0 for an empty slot.
    std::uint32_t offset = 0;
  };

  std::size_t start(std::uint32_t hash) const { return std::uint64_t{hash} * slots_.size() >> 32U; }
  std::size_t next(std::size_t at) const { return (at + 1) & (slots_.size() - 1); }

  std::size_t slotOf(Key key, std::uint32_t hash) const {
    const auto same = [](Atom atom, std::uint32_t word) {
      return std::bit_cast<std::uint32_t>(atom) == word;
    };
    for (std::size_t at = start(hash);; at = next(at)) {
      const auto [stored, offset] = slots_[at];
      if (offset == 0 || (stored == hash && words_[offset + 1] == key.size() &&
                          std::equal(key.begin(), key.end(), words_.begin() + offset + 2, same))) {
        return at;
      }
    }
  }

  void grow() {
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(slots_.size() * 4))) {
      if (slot.offset != 0) {
        std::size_t at = start(slot.hash);
        while (slots_[at].offset != 0) {
          at = next(at);
        }
        slots_[at] = slot;
      }
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::vector<std::uint32_t> words_{0};
  std::size_t size_ = 0;
};

} // namespace opbasis
