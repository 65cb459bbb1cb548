// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LANES_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_LANES_HPP

// Blocks of distances to many targets, one in each lane, and the two kernels
// that work on them. Each is written once, and compiled for each instruction
// set. All give the same results, since they only add and compare.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>
#include <boost/graph/label_correcting/detail/support/buffer.hpp>

#include <cstring>
#include <tuple>

#if defined(__GNUC__) && FLT_EVAL_METHOD == 0
#define BOOST_GRAPH_ZDO_HAS_VECTORS
// GCC cannot align the stack for AVX on Windows.
#if defined(__x86_64__) && !defined(_WIN32) && !defined(__CYGWIN__)
#define BOOST_GRAPH_ZDO_HAS_AVX
#endif
// A kernel must be inlined to take on its caller's instructions.
#define BOOST_GRAPH_ZDO_KERNEL __attribute__((always_inline))
#define BOOST_GRAPH_ZDO_UNROLLED _Pragma("GCC unroll 16")
#else
#define BOOST_GRAPH_ZDO_KERNEL
#define BOOST_GRAPH_ZDO_UNROLLED
#endif

namespace boost::label_correcting::detail
{

// Lanes and weights lie between zero and this, so no sum overflows.
template <class Lane>
inline constexpr Lane no_path = (limits<Lane>::max)() / 2;

template <class Lane>
struct alignas(64) lane_block
{
    static constexpr vertex_id size = 256 / sizeof(Lane);

    static constexpr lane_block without_paths()
    {
        lane_block block{};
        for (Lane& lane : block.lanes)
            lane = no_path<Lane>;
        return block;
    }

    Lane lanes[size];
};

template <class Lane>
inline constexpr lane_block<Lane> no_paths = lane_block<Lane>::without_paths();

BOOST_FORCEINLINE void prefetch_bytes(const void* first, std::size_t count)
{
    for (std::size_t at = 0; at < count; at += 64)
        prefetch(static_cast<const char*>(first) + at);
}

// A register's worth of lanes. With no bytes, it is one lane.
template <class Lane, std::size_t Bytes>
struct lane_pack
{
#ifdef BOOST_GRAPH_ZDO_HAS_VECTORS
    // NOLINTNEXTLINE(modernize-use-using): GCC ignores the size on an alias.
    typedef Lane type __attribute__((vector_size(Bytes)));
#endif
};

template <class Lane>
struct lane_pack<Lane, 0>
{
    using type = Lane;
};

// `result` becomes the least of `start` and each weights[i] + blocks[heads[i]].
// True if it is below `start` in some lane.
struct relax_lanes
{
    template <std::size_t Bytes, class Lane>
    BOOST_GRAPH_ZDO_KERNEL static bool run(lane_block<Lane>* result,
        const lane_block<Lane>* start, const lane_block<Lane>* blocks,
        const vertex_id* heads, const Lane* weights, std::size_t count)
    {
        using pack = typename lane_pack<Lane, Bytes>::type;
        constexpr std::size_t packs = sizeof(*start) / sizeof(pack);
        constexpr std::size_t width = lane_block<Lane>::size / packs;
        pack least[packs];
        BOOST_GRAPH_ZDO_UNROLLED
        for (std::size_t k = 0; k != packs; ++k)
            std::memcpy(&least[k], start->lanes + k * width, sizeof(pack));
        for (std::size_t i = 0; i != count; ++i)
        {
            const Lane* const from = blocks[heads[i]].lanes;
            BOOST_GRAPH_ZDO_UNROLLED
            for (std::size_t k = 0; k != packs; ++k)
            {
                pack sum;
                std::memcpy(&sum, from + k * width, sizeof(pack));
                sum += weights[i];
                if constexpr (Bytes == 0)
                    sum = detail::stored(sum);
                const pack old = least[k];
                least[k] = old < sum ? old : sum;
            }
        }
        pack gain{};
        BOOST_GRAPH_ZDO_UNROLLED
        for (std::size_t k = 0; k != packs; ++k)
        {
            pack drop;
            std::memcpy(&drop, start->lanes + k * width, sizeof(pack));
            drop -= least[k];
            gain = gain < drop ? drop : gain;
            const pack lanes = least[k];
            std::memcpy(result->lanes + k * width, &lanes, sizeof(pack));
        }
        std::uint32_t words[sizeof(pack) / 4];
        std::memcpy(words, &gain, sizeof(pack));
        std::uint32_t any = 0;
        for (const std::uint32_t word : words)
            any |= word;
        return any != 0;
    }
};

// From reduced distances to true ones. False if one does not fit.
struct restore_lanes
{
    template <std::size_t, class Lane, class Length, class Distance>
    BOOST_GRAPH_ZDO_KERNEL static bool run(Distance* __restrict result,
        const lane_block<Lane>* __restrict reduced, Length source_potential,
        const Length* __restrict target_potentials, Distance infinity)
    {
        // The lanes were chosen to fit, unless the distances are integers that
        // are narrower than their sums.
        constexpr bool is_narrow
            = is_machine_integer<
                  Distance> && (sizeof(Distance) < sizeof(Length) || std::is_unsigned_v<Distance>);
        Length misfits = 0;
        for (vertex_id k = 0; k != lane_block<Lane>::size; ++k)
        {
            const bool has_path = reduced->lanes[k] < no_path<Lane>;
            const Length length = Length(reduced->lanes[k])
                + (target_potentials[k] - source_potential);
            const auto distance = static_cast<Distance>(length);
            if constexpr (is_narrow)
                misfits |= Length(has_path)
                    & (Length(Length(distance) != length)
                        | Length(distance == (limits<Distance>::max)())
                        | Length(std::is_unsigned_v<Distance> && length < 0));
            result[k] = has_path ? distance : infinity;
        }
        return misfits == 0;
    }
};

// Each processor that has one of these has all before it.
enum class instruction_set
{
    portable,
    baseline,
    avx2,
    avx512
};

#ifdef BOOST_GRAPH_ZDO_HAS_AVX
inline instruction_set best_instructions()
{
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw")
        && __builtin_cpu_supports("avx512dq"))
        return instruction_set::avx512;
    return __builtin_cpu_supports("avx2") ? instruction_set::avx2
                                          : instruction_set::baseline;
}

template <class Kernel, class... Arguments>
__attribute__((target("avx2"))) bool run_in_avx2(Arguments... arguments)
{
    return Kernel::template run<32>(arguments...);
}

template <class Kernel, class... Arguments>
__attribute__((target("avx512vl,avx512bw,avx512dq"))) bool run_in_avx512(
    Arguments... arguments)
{
    return Kernel::template run<64>(arguments...);
}
#else
inline instruction_set best_instructions()
{
    return instruction_set::baseline;
}
#endif

template <class Kernel, std::size_t Bytes, class... Arguments>
BOOST_NOINLINE bool run_in_baseline(Arguments... arguments)
{
    return Kernel::template run<Bytes>(arguments...);
}

template <class Kernel, class... Arguments>
bool run_kernel([[maybe_unused]] instruction_set set, Arguments... arguments)
{
#ifdef BOOST_GRAPH_ZDO_HAS_AVX
    if (set == instruction_set::avx512)
        return detail::run_in_avx512<Kernel>(arguments...);
    if (set == instruction_set::avx2)
        return detail::run_in_avx2<Kernel>(arguments...);
#endif
#ifdef BOOST_GRAPH_ZDO_HAS_VECTORS
    if (set == instruction_set::baseline)
        return detail::run_in_baseline<Kernel, 16>(arguments...);
#endif
    return detail::run_in_baseline<Kernel, 0>(arguments...);
}

// A few arcs of one tail, gathered for relax_lanes.
template <class Lane>
class lane_arcs
{
public:
    lane_arcs(std::size_t capacity, instruction_set set)
        : m_heads(capacity + 1), m_weights(capacity + 1), m_set(set)
    {
    }

    std::size_t size() const { return m_size; }

    // arc(i) gives a head, a weight, and whether to take them. That cannot be
    // predicted, so nothing branches on it.
    template <class Arc>
    BOOST_FORCEINLINE void gather(std::size_t first, std::size_t end, Arc arc)
    {
        vertex_id* const heads = m_heads.data();
        Lane* const weights = m_weights.data();
        std::size_t size = 0;
        for (std::size_t i = first; i != end; ++i)
        {
            const auto [head, weight, is_wanted] = arc(i);
            heads[size] = head;
            weights[size] = weight;
            size += std::size_t(is_wanted);
        }
        m_size = size;
    }

    bool relax(lane_block<Lane>& result, const lane_block<Lane>& start,
        const lane_block<Lane>* blocks) const
    {
        return detail::run_kernel<relax_lanes>(m_set, &result, &start, blocks,
            m_heads.data(), m_weights.data(), m_size);
    }

private:
    buffer<vertex_id> m_heads;
    buffer<Lane> m_weights;
    std::size_t m_size = 0;
    instruction_set m_set;
};

} // namespace boost::label_correcting::detail

#endif
