// Arithmetic on lanes. It stands in plain C++, and in two kinds of instruction of x86-64. Write
// a loop once, as
//
//     withLaneUnit([&](auto unit) { … unit.addProducts(sums, a, b); … });
//
// and it runs with the best that the processor has.
//
// GCC makes three multiplications of each plain one when it vectorises them by itself. The library
// Highway would do this job, but Debian 12's adds 3 ms to every start of the program.
#pragma once

#include "numbers/lanes.hpp"
#include "numbers/lazy_sums.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace opbasis {

struct PlainLaneUnit {
  static void addProducts(LaneSums& to, const Lanes& a, const Lanes& b) {
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      std::uint64_t& sum = to.sums[LaneSums::placeOf(lane)];
      sum = addLazily(sum, a[lane], b[lane]);
    }
  }

  static void reduce(const LaneSums& from, Lanes& values) {
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
      values[lane] = Residue::reduce(from.sums[LaneSums::placeOf(lane)]);
    }
  }
};

#ifdef __x86_64__

/// A register holds eight residues, or four sums. Its multiplication takes the even residues.
class Avx2LaneUnit {
public:
  static bool isAvailable() { return __builtin_cpu_supports("avx2") != 0; }

  [[gnu::target("avx2")]] static void addProducts(LaneSums& to, const Lanes& a, const Lanes& b) {
#pragma GCC unroll 2
    for (std::size_t first = 0; first < laneCount; first += residuesInRegister) {
      const __m256i ofA = load(&a[first]);
      const __m256i ofB = load(&b[first]);
      add(to, first, _mm256_mul_epu32(ofA, ofB));
      add(to, first + 1, _mm256_mul_epu32(oddOnes(ofA), oddOnes(ofB)));
    }
  }

  [[gnu::target("avx2")]] static void addProducts(LaneSums& to, const Lanes& a, Residue b) {
    const __m256i ofB = _mm256_set1_epi32(static_cast<int>(b.value()));
#pragma GCC unroll 2
    for (std::size_t first = 0; first < laneCount; first += residuesInRegister) {
      const __m256i ofA = load(&a[first]);
      add(to, first, _mm256_mul_epu32(ofA, ofB));
      add(to, first + 1, _mm256_mul_epu32(oddOnes(ofA), ofB));
    }
  }

  [[gnu::target("avx2")]] static void reduce(const LaneSums& from, Lanes& values) {
#pragma GCC unroll 2
    for (std::size_t first = 0; first < laneCount; first += residuesInRegister) {
      const __m256i even = belowTwicePrime(load(&from.sums[LaneSums::placeOf(first)]));
      const __m256i odd = belowTwicePrime(load(&from.sums[LaneSums::placeOf(first + 1)]));
      const __m256i both = _mm256_or_si256(even, _mm256_slli_epi64(odd, 32));
      const __m256i lessPrime = _mm256_sub_epi32(both, _mm256_set1_epi32(Residue::prime));
      store(&values[first], _mm256_min_epu32(both, lessPrime));
    }
  }

  /// `flatten` compiles the whole loop into this function, and so with these instructions.
  template <class Loop>
  [[gnu::target("avx2"), gnu::flatten]] static void run(Loop& loop) {
    loop(Avx2LaneUnit());
  }

private:
  static constexpr std::size_t residuesInRegister = 8;

  [[gnu::target("avx2")]] static __m256i load(const void* from) {
    return _mm256_loadu_si256(static_cast<const __m256i_u*>(from));
  }
  [[gnu::target("avx2")]] static void store(void* to, __m256i value) {
    _mm256_storeu_si256(static_cast<__m256i_u*>(to), value);
  }
  [[gnu::target("avx2")]] static __m256i oddOnes(__m256i residues) {
    return _mm256_srli_epi64(residues, 32);
  }

  /// As addLazily, for every second lane from `first` on.
  [[gnu::target("avx2")]] static void add(LaneSums& to, std::size_t first, __m256i products) {
    std::uint64_t* const sums = &to.sums[LaneSums::placeOf(first)];
    const __m256i sum = _mm256_add_epi64(load(sums), products);
    const __m256i isTooLarge = _mm256_cmpgt_epi64(_mm256_setzero_si256(), sum);
    const __m256i multipleOfPrime = _mm256_set1_epi64x(std::int64_t{Residue::prime} << 32);
    store(sums, _mm256_sub_epi64(sum, _mm256_and_si256(isTooLarge, multipleOfPrime)));
  }

  /// Each step replaces 2³¹ by 2³¹ − p, which takes ten bits off.
  [[gnu::target("avx2")]] static __m256i belowTwicePrime(__m256i sums) {
    constexpr std::int64_t twoTo31 = std::int64_t{1} << 31;
#pragma GCC unroll 3
    for (int step = 0; step < 3; ++step) {
      const __m256i high = _mm256_srli_epi64(sums, 31);
      const __m256i low = _mm256_and_si256(sums, _mm256_set1_epi64x(twoTo31 - 1));
      sums = _mm256_add_epi64(low,
                              _mm256_mul_epu32(high, _mm256_set1_epi64x(twoTo31 - Residue::prime)));
    }
    return sums;
  }
};

/// A register holds all sixteen residues, or eight sums.
class Avx512LaneUnit {
public:
  static bool isAvailable() { return __builtin_cpu_supports("avx512f") != 0; }

  [[gnu::target("avx512f")]] static void addProducts(LaneSums& to, const Lanes& a, const Lanes& b) {
    const __m512i ofA = _mm512_loadu_si512(a.data());
    const __m512i ofB = _mm512_loadu_si512(b.data());
    add(to, 0, ofA, ofB);
    add(to, 1, oddOnes(ofA), oddOnes(ofB));
  }

  [[gnu::target("avx512f")]] static void addProducts(LaneSums& to, const Lanes& a, Residue b) {
    const __m512i ofA = _mm512_loadu_si512(a.data());
    const __m512i ofB = _mm512_set1_epi32(static_cast<int>(b.value()));
    add(to, 0, ofA, ofB);
    add(to, 1, oddOnes(ofA), ofB);
  }

  [[gnu::target("avx512f")]] static void reduce(const LaneSums& from, Lanes& values) {
    const __m512i even = belowTwicePrime(_mm512_load_si512(&from.sums[LaneSums::placeOf(0)]));
    const __m512i odd = belowTwicePrime(_mm512_load_si512(&from.sums[LaneSums::placeOf(1)]));
    const __m512i both = _mm512_or_si512(even, _mm512_maskz_slli_epi64(allEight, odd, 32));
    const __m512i lessPrime = _mm512_sub_epi32(both, _mm512_set1_epi32(Residue::prime));
    _mm512_storeu_si512(values.data(), _mm512_maskz_min_epu32(allSixteen, both, lessPrime));
  }

  template <class Loop>
  [[gnu::target("avx512f"), gnu::flatten]] static void run(Loop& loop) {
    loop(Avx512LaneUnit());
  }

private:
  /// GCC 12 warns of an unset value in its own headers unless an instruction is given a mask.
  static constexpr __mmask8 allEight = 0xFF;
  static constexpr __mmask16 allSixteen = 0xFFFF;

  [[gnu::target("avx512f")]] static __m512i oddOnes(__m512i residues) {
    return _mm512_maskz_srli_epi64(allEight, residues, 32);
  }

  [[gnu::target("avx512f")]] static void add(LaneSums& to, std::size_t first, __m512i a,
                                             __m512i b) {
    std::uint64_t* const sums = &to.sums[LaneSums::placeOf(first)];
    const __m512i sum =
        _mm512_add_epi64(_mm512_load_si512(sums), _mm512_maskz_mul_epu32(allEight, a, b));
    const __m512i less =
        _mm512_sub_epi64(sum, _mm512_set1_epi64(std::int64_t{Residue::prime} << 32));
    _mm512_store_si512(sums, _mm512_maskz_min_epu64(allEight, sum, less));
  }

  /// As in Avx2LaneUnit.
  [[gnu::target("avx512f")]] static __m512i belowTwicePrime(__m512i sums) {
    constexpr std::int64_t twoTo31 = std::int64_t{1} << 31;
    const __m512i excess = _mm512_set1_epi64(twoTo31 - Residue::prime);
#pragma GCC unroll 3
    for (int step = 0; step < 3; ++step) {
      const __m512i high = _mm512_maskz_srli_epi64(allEight, sums, 31);
      const __m512i low = _mm512_and_si512(sums, _mm512_set1_epi64(twoTo31 - 1));
      sums = _mm512_add_epi64(low, _mm512_maskz_mul_epu32(allEight, high, excess));
    }
    return sums;
  }
};

#endif

template <class Loop>
void withLaneUnit(Loop loop) {
#ifdef __x86_64__
  if (Avx512LaneUnit::isAvailable()) {
    Avx512LaneUnit::run(loop);
    return;
  }
  if (Avx2LaneUnit::isAvailable()) {
    Avx2LaneUnit::run(loop);
    return;
  }
#endif
  loop(PlainLaneUnit());
}

} // namespace opbasis
