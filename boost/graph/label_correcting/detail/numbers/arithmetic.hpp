// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARITHMETIC_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_ARITHMETIC_HPP

// Whether an arc improves its head, under the rules on infinity, overflow and
// rounding. Every relaxation asks here. Other sums, such as a search's keys or
// a cycle's length, come from the other headers of this folder, or are formed
// in a type that weight_range has shown to have room.

#include <boost/graph/label_correcting/detail/numbers/directed_sum.hpp>
#include <boost/graph/relax.hpp>

#include <functional>
#include <optional>
#include <utility>

namespace boost::label_correcting::detail
{

enum class relaxation_result
{
    worse,
    tie,
    better,
    // Worse than anything the distance type holds.
    overflow,
    // Better than anything the distance type holds.
    underflow
};

inline bool improves(relaxation_result o)
{
    return o == relaxation_result::better || o == relaxation_result::underflow;
}

template <class Distance, class Combine = std::plus<>,
    class Compare = std::less<>>
class arithmetic
{
    static constexpr bool is_closed
        = std::is_same_v<Combine, closed_plus<Distance>>;

public:
    static constexpr bool adds
        = is_closed || is_among<Combine, std::plus<>, std::plus<Distance>>;
    static constexpr bool is_standard
        = adds && is_among<Compare, std::less<>, std::less<Distance>>;
    static constexpr bool is_native
        = is_standard && is_machine_number<Distance>;
    static constexpr bool rounds = adds && std::is_floating_point_v<Distance>;

    // Whether a vertex can drop while its child keeps its label.
    static constexpr bool absorbs = !is_standard || !limits<Distance>::is_exact;

    using value = Distance;
    using label
        = std::conditional_t<is_native, Distance, std::optional<Distance>>;

    explicit arithmetic(Combine combine = {}, Compare compare = {},
        std::optional<Distance> infinity = {})
        : m_combine(std::move(combine)), m_compare(std::move(compare)),
          m_infinity(std::move(infinity))
    {
    }

    static label unreached()
    {
        if constexpr (!is_native)
            return std::nullopt;
        else if constexpr (rounds && compiler_keeps_infinity)
            return limits<Distance>::infinity();
        else
            return (limits<Distance>::max)();
    }

    static bool is_reached(const label& l)
    {
        if constexpr (is_native)
            return l != unreached();
        else
            return l.has_value();
    }

    static const value& value_of(const label& l)
    {
        if constexpr (is_native)
            return l;
        else
            return *l;
    }

    // What the caller's map gets for an unreached vertex.
    value infinity() const
    {
        if constexpr (has_max<Distance>)
            return m_infinity ? *m_infinity : (limits<Distance>::max)();
        else
            return m_infinity ? *m_infinity : Distance();
    }

    // Whether a starting label in the caller's map stands for "unreached".
    bool means_unreached(const value& start)
    {
        if (m_infinity && is_equivalent(start, *m_infinity))
            return true;
        if constexpr (is_standard)
        {
            if (detail::is_undefined(start))
                fail<std::domain_error>(
                    "shortest paths: a starting distance is NaN or -infinity");
            return detail::is_infinite(start) || closes(start);
        }
        else
            return false;
    }

    // Compares from + weight with the label `to`. `candidate` is set when the
    // result is `better` or `underflow`. Ties may pass for `worse` unless they
    // are asked for.
    template <bool WithTies, class Weight>
    BOOST_FORCEINLINE relaxation_result check_arc(const value& from,
        const Weight& weight, const label& to, value& candidate)
    {
        if constexpr (adds_integers<Weight>)
            return check_integers<WithTies>(from, weight, to, candidate);
        else
        {
            // Most candidates are worse. A NaN fails this test, and is looked
            // at.
            if constexpr (is_native && rounds)
            {
                const Distance sum = detail::nearest_sum(from, weight);
                if (BOOST_LIKELY(WithTies
                            ? sum > to
                            : sum >= to && to < (limits<Distance>::max)()))
                    return relaxation_result::worse;
            }
            return check_in_full<WithTies>(from, weight, to, candidate);
        }
    }

    // improves(check_arc(...)), and false if `from` is unreached. For integers
    // it tests from < to - weight, which needs no branch for that.
    template <class Weight>
    BOOST_FORCEINLINE bool would_improve(
        const label& from, const Weight& weight, const label& to)
    {
        value sum{};
        if constexpr (adds_integers<Weight>)
        {
            // The complement of to - weight.
            if (BOOST_UNLIKELY(detail::add_overflows(value(~to), weight, sum)))
                return detail::is_negative(weight) && !is_no_edge(weight)
                    && is_reached(from);
            return value(~from) > sum && !is_no_edge(weight);
        }
        else
            return is_reached(from)
                && detail::improves(
                    check_arc<false>(value_of(from), weight, to, sum));
    }

    // A weight's sign, which says nothing under a caller's own operators.
    template <class Weight>
    BOOST_FORCEINLINE static bool is_negative_weight(
        [[maybe_unused]] const Weight& weight)
    {
        if constexpr (is_standard)
            return detail::is_negative(weight);
        else
            return false;
    }

    template <class Weight>
    BOOST_FORCEINLINE static bool may_be_positive(
        [[maybe_unused]] const Weight& weight)
    {
        if constexpr (is_standard)
            return Weight() < weight;
        else
            return true;
    }

    // Whether may_improve serves these numbers.
    template <class Weight>
    static constexpr bool can_prefilter_arcs
        = is_native&& is_machine_number<
              Weight> && (rounds || is_machine_integer<Weight>);

    // False only if check_arc() would find the candidate worse or a tie. It
    // branches only on an overflow, and so has little to mispredict.
    template <class Weight>
    BOOST_FORCEINLINE static bool may_improve(
        value from, Weight weight, label to)
    {
        if constexpr (rounds)
        {
            const Distance sum = detail::nearest_sum(from, weight);
            return !(
                bool(int(sum >= to) & int(sum < (limits<Distance>::max)())));
        }
        else
        {
            Distance lifted;
            if (BOOST_UNLIKELY(detail::add_overflows(
                    static_cast<Distance>(from + 1), weight, lifted)))
                return true;
            return lifted <= to;
        }
    }

    // Under an addition. It refuses NaN and -infinity.
    template <class Weight>
    BOOST_FORCEINLINE bool is_no_edge(const Weight& weight)
    {
        return detail::means_no_edge(weight) || closes(weight);
    }

    // Sums rounded toward the worse side make every cycle among the parents
    // truly negative, at some cost in speed.
    void round_cautiously(bool cautious) { m_cautious = cautious; }
    bool is_cautious() const { return m_cautious; }

    bool prefers(const value& a, const value& b) { return m_compare(a, b); }

    bool prefers_low()
    {
        if constexpr (is_standard || !has_max<Distance>)
            return true;
        else
            return m_compare(Distance(), (limits<Distance>::max)());
    }

private:
    template <class Weight>
    static constexpr bool adds_integers
        = is_native && !rounds && is_machine_integer<Weight>;

    // Most candidates are worse, and pay one test for overflow. Nothing here
    // may become a call: even one never made costs the inner loops their
    // registers.
    template <bool WithTies, class Weight>
    BOOST_FORCEINLINE relaxation_result check_integers(
        value from, Weight weight, label to, value& candidate)
    {
        // Starting one higher lets a single comparison turn away a tie too,
        // while a sum of max(), which must be told from a tie, overflows.
        constexpr int lift = WithTies ? 0 : 1;
        Distance lifted;
        if (BOOST_UNLIKELY(detail::add_overflows(
                static_cast<Distance>(from + lift), weight, lifted)))
            return overflowing(weight, candidate);
        if (BOOST_LIKELY(lifted > to))
            return relaxation_result::worse;
        if (BOOST_UNLIKELY(detail::add_overflows(lifted, -lift, candidate)))
            return overflowing(weight, candidate);
        // Next to the first test for `worse`, GCC would move the test for a
        // missing edge ahead of it, where every arc pays.
        if (!WithTies || candidate < to)
            return BOOST_UNLIKELY(is_no_edge(weight))
                ? relaxation_result::worse
                : relaxation_result::better;
        if (BOOST_UNLIKELY(is_no_edge(weight)))
            return relaxation_result::worse;
        return BOOST_LIKELY(is_reached(to)) ? relaxation_result::tie
                                            : relaxation_result::overflow;
    }

    template <class Weight>
    BOOST_FORCEINLINE relaxation_result overflowing(
        Weight weight, value& candidate)
    {
        if (is_no_edge(weight))
            return relaxation_result::worse;
        return out_of_range(
            detail::is_negative(weight) ? fit::below : fit::above, candidate);
    }

    template <bool WithTies, class Weight>
    BOOST_FORCEINLINE relaxation_result check_in_full(const value& from,
        const Weight& weight, const label& to, value& candidate)
    {
        if constexpr (adds)
        {
            if (BOOST_UNLIKELY(is_no_edge(weight)))
                return relaxation_result::worse;
            const fit range = extend(from, weight, candidate);
            if (BOOST_UNLIKELY(range != fit::within))
                return out_of_range(range, candidate);
        }
        else
            candidate = detail::stored(
                static_cast<Distance>(m_combine(from, weight)));

        if constexpr (!is_native)
        {
            if (!to)
                return reaches(candidate) ? relaxation_result::better
                                          : relaxation_result::worse;
        }
        if (m_compare(candidate, value_of(to)))
            return relaxation_result::better;
        return WithTies && !m_compare(value_of(to), candidate)
            ? relaxation_result::tie
            : relaxation_result::worse;
    }

    template <class Weight>
    BOOST_FORCEINLINE fit extend(
        const value& from, const Weight& weight, value& sum)
    {
        if constexpr (!is_standard)
        {
            // Here a caller's infinity is a label, and stays what it is.
            if (detail::is_infinite(from) || detail::is_undefined(from)
                || closes(from))
            {
                sum = from;
                return fit::within;
            }
        }
        if constexpr (rounds)
        {
            if (BOOST_UNLIKELY(m_cautious))
                return detail::add(
                    detail::add_directed(from, weight, prefers_low()),
                    Distance(), sum);
        }
        return detail::add(from, weight, sum);
    }

    BOOST_FORCEINLINE relaxation_result out_of_range(
        fit range, value& candidate)
    {
        if ((range == fit::above) == prefers_low())
            return relaxation_result::overflow;
        if constexpr (has_max<Distance>)
            candidate = range == fit::above ? (limits<Distance>::max)()
                                            : limits<Distance>::lowest();
        return relaxation_result::underflow;
    }

    // Any candidate beats "unreached", wherever the caller's order puts the
    // value for that. But a combine may return that very value, to refuse an
    // arc.
    bool reaches(const value& candidate)
    {
        if constexpr (is_standard)
            return true;
        else if (m_infinity)
            return !is_equivalent(candidate, *m_infinity)
                || (adds && !detail::is_infinite(candidate));
        else if constexpr (has_max<Distance>)
            return !(detail::is_infinite(candidate) && prefers_low());
        else
            return true;
    }

    // closed_plus carries an infinity of its own. For a type without a max()
    // it defaults to zero, which nobody means.
    template <class Number>
    bool closes([[maybe_unused]] const Number& x)
    {
        if constexpr (is_closed)
        {
            Distance same = Distance();
            return !(m_combine.inf == Distance())
                && detail::add(Distance(), x, same) == fit::within
                && same == m_combine.inf;
        }
        else
            return false;
    }

    bool is_equivalent(const value& a, const value& b)
    {
        if constexpr (is_machine_number<Distance>)
            return a == b;
        else
            return !m_compare(a, b) && !m_compare(b, a);
    }

    Combine m_combine;
    Compare m_compare;
    std::optional<Distance> m_infinity;
    bool m_cautious = false;
};

} // namespace boost::label_correcting::detail

#endif
