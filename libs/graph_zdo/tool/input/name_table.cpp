// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "name_table.hpp"

#include <algorithm>

namespace graph_zdo::tool
{

namespace
{

// The same for names that differ only in their bare letters' form, in a final
// point, or in how a number is written.
std::string folded(const std::string& name)
{
    std::string key = bare_letters(name);
    if (key.size() > 1 && key.back() == '.')
        key.pop_back();
    const std::size_t start = key.find_first_not_of('+');
    const std::size_t point = key.find('.');
    if (!is_number(key)
        || key.find_first_not_of("0123456789.", start) != key.npos
        || point != key.rfind('.'))
        return key;
    if (point != key.npos)
        key.erase(std::max(point, key.find_last_not_of("0.") + 1));
    key.erase(0, key.find_first_not_of("+0"));
    return key.empty() ? "0" : key;
}

} // namespace

std::string name_table::key_of(std::string_view name) const
{
    return m_arcs.options().folds_names ? folded(as_utf8(name)) : as_utf8(name);
}

vertex name_table::find(const std::string& key) const
{
    if (const auto place = place_of(key); place && *place < m_by_number.size())
        return m_by_number[*place];
    const auto found = m_by_name.find(key);
    return found == m_by_name.end() ? unseen : found->second;
}

vertex name_table::add(std::string_view name)
{
    std::vector<std::string>& names = m_arcs.graph.names;
    m_bytes += 2 * (name.size() + sizeof(std::string));
    if (names.size() == names.capacity())
        reserve_in_huge_pages(names, 3 * names.size() + 1);
    names.push_back(as_utf8(name));
    const auto id = static_cast<vertex>(names.size() - 1);
    if (names.back().size() != name.size() && !m_first_converted)
        m_first_converted = id;
    return id;
}

// Sorted hashes take far less time and memory than a second table would.
void name_table::note_similar_names()
{
    const std::vector<std::string>& names = m_arcs.graph.names;
    std::vector<std::pair<std::size_t, vertex>> hashes;
    std::optional<std::pair<vertex, vertex>> pair;
    for (vertex v = 0; v < names.size() && !pair; ++v)
        if (!place_of(names[v]))
        {
            const std::string key = folded(names[v]);
            hashes.emplace_back(std::hash<std::string>()(key), v);
            if (place_of(key) && find(key) != unseen)
                pair = {find(key), v};
        }
    std::sort(hashes.begin(), hashes.end());
    for (std::size_t i = 1; i < hashes.size() && !pair; ++i)
        if (const vertex u = hashes[i - 1].second, v = hashes[i].second;
            hashes[i - 1].first == hashes[i].first
            && folded(names[u]) == folded(names[v]))
            pair = {u, v};
    if (pair)
        m_arcs.note(in_quotes(names[pair->first]) + " and "
            + in_quotes(names[pair->second])
            + " are read as two vertices; --fold-names makes such names one");
}

void name_table::finish()
{
    problem& graph = m_arcs.graph;
    graph.has_names = true;
    graph.vertex_count = static_cast<vertex>(graph.names.size());
    if (m_first_converted)
        m_arcs.note_converted(graph.names[*m_first_converted]);
    if (!m_by_name.empty() && !m_arcs.options().folds_names)
        note_similar_names();
}

} // namespace graph_zdo::tool
