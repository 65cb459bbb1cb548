// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TEST_SUPPORT_FLOAT_FAULTS_HPP
#define GRAPH_ZDO_TEST_SUPPORT_FLOAT_FAULTS_HPP

// The promises on floating point, held against exact integers.

#include "faults.hpp"

#include <boost/multiprecision/cpp_int.hpp>

#include <cmath>

namespace graph_zdo::test
{

using big_integer
    = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
        boost::multiprecision::et_off>;

// Needs weights that are multiples of 2^-scale.
template <class Weight, class Distance>
class float_judge
{
public:
    float_judge(const plain_graph<Weight>& g, int scale)
        : m_graph(g), m_scale(scale), m_exact{g.size, {}, g.root}
    {
        // A missing edge keeps its position, as a loop that changes nothing.
        for (const auto& [u, v, weight] : g.arcs)
            m_exact.arcs.push_back({u, is_edge(weight) ? v : u,
                is_edge(weight) ? exactly(weight) : 0});
        m_known = bellman_ford<big_integer>(m_exact);
    }

    fault operator()(const plain_result<Distance>& found) const
    {
        if (found.has_overflowed)
            return "a needless overflow";
        if (!found.cycle.empty())
            return cycle_fault(m_exact, found.cycle, m_known.distance);

        const auto& d = found.distance;
        long double largest = 0;
        for (std::size_t v = 0; v < d.size(); ++v)
        {
            if ((d[v] != unreached<Distance>())
                != m_known.distance[v].has_value())
                return "the wrong vertices are reached";
            if (m_known.distance[v])
                largest = std::max<long double>(largest, std::abs(d[v]));
        }
        // No slack beyond this means no better path, and no cycle, beyond it.
        const long double error = 4 * largest
            * static_cast<long double>(d.size())
            * std::numeric_limits<Distance>::epsilon();
        for (const auto& [u, v, weight] : m_graph.arcs)
            if (m_known.distance[u] && is_edge(weight)
                && static_cast<long double>(d[u])
                        + static_cast<long double>(weight)
                    < d[v] - error)
                return "an edge can be relaxed by more than rounding error";
        return tree_fault(m_graph, found.pred, m_known.distance,
            [&](const auto& arc)
            {
                // volatile drops the further digits of an x87 register.
                const volatile auto step = static_cast<Distance>(arc.weight);
                const volatile Distance sum = d[arc.tail] + step;
                return sum == d[arc.head];
            });
    }

private:
    big_integer exactly(Weight weight) const
    {
        int exponent = 0;
        const long double fraction
            = std::frexp(std::abs(static_cast<long double>(weight)), &exponent);
        big_integer size(
            static_cast<unsigned long long>(std::ldexp(fraction, 64)));
        const int shift = exponent + m_scale - 64;
        size = shift < 0 ? size >> -shift : size << shift;
        return weight < 0 ? -size : size;
    }

    const plain_graph<Weight>& m_graph;
    int m_scale;
    plain_graph<big_integer> m_exact;
    truth<big_integer> m_known;
};

} // namespace graph_zdo::test

#endif
