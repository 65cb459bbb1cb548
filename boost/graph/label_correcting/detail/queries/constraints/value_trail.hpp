// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VALUE_TRAIL_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_VALUE_TRAIL_HPP

// The variables' values, and the earlier ones that a refusal or a pop brings
// back. A value is saved once for each change, and kept once for each level.

#include <boost/graph/label_correcting/detail/numbers/directed_sum.hpp>
#include <boost/graph/label_correcting/detail/queries/constraints/constraint_store.hpp>

#include <algorithm>

namespace boost::label_correcting::detail
{

template <class Weight>
class value_trail
{
public:
    enum class progress : std::uint32_t
    {
        awaits_first_scan,
        awaits_further_scan,
        scanned,
        settled
    };

    // The last three mean something only if the present change has touched it.
    struct variable
    {
        Weight value = Weight();
        change_stamp stamp = 0;
        constraint_id lowered_by = no_constraint;
        progress state = progress::scanned;
        std::size_t saved_at = 0;
    };

    void set_variable_count(vertex_id count) { m_variables.resize(count); }
    variable& operator[](std::size_t v) { return m_variables[v]; }
    const variable& operator[](std::size_t v) const { return m_variables[v]; }

    // In floating point the values can miss a constraint by rounding. This is
    // at least the sum of all such misses, which no chain can undercut them by
    // more.
    struct miss_total
    {
        std::conditional_t<std::is_same_v<Weight, long double>, long double,
            double>
            sum = 0;
        // Since it was last counted afresh. Each may have been made good since.
        std::uintmax_t terms = 0;
    };
    miss_total& misses() { return m_misses; }
    const miss_total& misses() const { return m_misses; }

    // Must follow each new constraint, and each drop of its tail's value.
    BOOST_FORCEINLINE void note_miss([[maybe_unused]] const Weight& tail,
        [[maybe_unused]] const Weight& bound,
        [[maybe_unused]] const Weight& head)
    {
        if constexpr (std::is_floating_point_v<Weight>)
        {
            ++m_misses.terms;
            if (!(detail::nearest_sum(tail, bound) > head)
                && !detail::is_infinite(bound))
                m_misses.sum += head - detail::add_directed(tail, bound, false);
        }
    }

    change_stamp begin_change() { return ++m_change; }
    bool is_touched(const variable& x) const { return x.stamp == m_change; }

    // Must precede a change's first write to v.
    BOOST_FORCEINLINE void touch(vertex_id v)
    {
        variable& x = m_variables[v];
        x.saved_at = m_saved.size();
        m_saved.emplace_back(v, x);
        x.stamp = m_change;
        x.state = progress::awaits_first_scan;
    }

    const Weight& value_before_change(vertex_id v) const
    {
        return m_saved[m_variables[v].saved_at].value;
    }

    std::size_t saved_count() const { return m_saved.size(); }

    void undo_to(std::size_t count)
    {
        for (; m_saved.size() != count; m_saved.pop_back())
        {
            saved_value& old = m_saved.back();
            m_variables[old.owner].value = std::move(old.value);
            m_variables[old.owner].stamp = old.stamp;
        }
    }

    // Of the values saved since `count`, keeps only those from before the level
    // began. With no level, which is level zero, that is none.
    void keep_for(change_stamp level, std::size_t count)
    {
        const auto since = m_saved.begin() + static_cast<std::ptrdiff_t>(count);
        m_saved.erase(level == 0
                ? since
                : std::remove_if(since, m_saved.end(),
                    [&](const saved_value& old) { return old.stamp >= level; }),
            m_saved.end());
    }

private:
    struct saved_value
    {
        saved_value(vertex_id v, const variable& x)
            : owner(v), stamp(x.stamp), value(x.value)
        {
        }

        vertex_id owner;
        change_stamp stamp;
        Weight value;
    };

    std::vector<variable> m_variables;
    std::vector<saved_value> m_saved;
    change_stamp m_change = 0;
    miss_total m_misses;
};

} // namespace boost::label_correcting::detail

#endif
