// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The method of Cotton and Maler (2006), written plainly with the standard
// containers. Like ours, it returns the conflict, and brings back the values on
// a refusal or a pop. It has no checks for overflow.

#include "script.hpp"

#include <algorithm>

namespace graph_zdo::benchmark
{

namespace
{

class textbook
{
public:
    explicit textbook(const script& steps)
        : m_out(steps.variables), m_value(steps.variables),
          m_drop(steps.variables), m_parent(steps.variables)
    {
        for (const arc& a : steps.base)
        {
            m_slot.push_back(std::uint32_t(m_out[a.tail].size()));
            add(a);
        }
    }

    bool add(const arc& a)
    {
        if (!repair(a))
            return false;
        m_out[a.tail].push_back({a.head, a.length});
        if (!m_levels.empty())
            m_added.push_back(a.tail);
        return true;
    }

    bool tighten(std::uint32_t id, const arc& a)
    {
        if (!repair(a))
            return false;
        loosen(id, a);
        return true;
    }

    void loosen(std::uint32_t id, const arc& a)
    {
        m_out[a.tail][m_slot[id]].second = a.length;
    }
    void push() { m_levels.emplace_back(m_added.size(), m_trail.size()); }

    void pop()
    {
        for (; m_added.size() != m_levels.back().first; m_added.pop_back())
            m_out[m_added.back()].pop_back();
        undo_to(m_levels.back().second);
        m_levels.pop_back();
    }

private:
    using entry = std::pair<std::uint32_t, std::int64_t>;

    static constexpr auto drops_less
        = [](const entry& a, const entry& b) { return a.second < b.second; };

    void offer(std::uint32_t u, std::uint32_t v, std::int64_t bound)
    {
        if (const std::int64_t drop = m_value[v] - m_value[u] - bound;
            drop > m_drop[v])
        {
            m_drop[v] = drop;
            m_parent[v] = u;
            m_heap.emplace_back(v, drop);
            std::push_heap(m_heap.begin(), m_heap.end(), drops_less);
        }
    }

    bool repair(const arc& a)
    {
        const std::size_t mark = m_trail.size();
        offer(a.tail, a.head, a.length);
        while (!m_heap.empty() && m_drop[a.tail] == 0)
        {
            std::pop_heap(m_heap.begin(), m_heap.end(), drops_less);
            const auto [u, drop] = m_heap.back();
            m_heap.pop_back();
            if (drop != m_drop[u])
                continue;
            m_trail.emplace_back(u, m_value[u]);
            m_value[u] -= std::exchange(m_drop[u], 0);
            for (const auto& [v, bound] : m_out[u])
                offer(u, v, bound);
        }
        const bool fits = m_heap.empty();
        if (!fits)
            refuse(a, mark);
        else if (m_levels.empty())
            m_trail.clear();
        return fits;
    }

    void refuse(const arc& a, std::size_t mark)
    {
        m_conflict.clear();
        for (std::uint32_t v = a.tail; v != a.head; v = m_parent[v])
            m_conflict.push_back(v);
        for (; !m_heap.empty(); m_heap.pop_back())
            m_drop[m_heap.back().first] = 0;
        undo_to(mark);
    }

    void undo_to(std::size_t mark)
    {
        for (; m_trail.size() != mark; m_trail.pop_back())
            m_value[m_trail.back().first] = m_trail.back().second;
    }

    std::vector<std::vector<entry>> m_out;
    std::vector<std::int64_t> m_value;
    std::vector<std::int64_t> m_drop;
    std::vector<std::uint32_t> m_parent;
    std::vector<std::uint32_t> m_slot;
    std::vector<std::uint32_t> m_added;
    std::vector<std::uint32_t> m_conflict;
    std::vector<entry> m_heap;
    std::vector<entry> m_trail;
    std::vector<std::pair<std::size_t, std::size_t>> m_levels;
};

} // namespace

std::uint64_t play_textbook(const script& steps, stopwatch& watch)
{
    return play<textbook>(steps, watch);
}

} // namespace graph_zdo::benchmark
