// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_NAME_TABLE_HPP
#define GRAPH_ZDO_TOOL_INPUT_NAME_TABLE_HPP

// The vertices of a table are names, even where they look like numbers.

#include "formats.hpp"
#include "library_internals.hpp"

#include <unordered_map>

namespace graph_zdo::tool
{

class name_table
{
public:
    explicit name_table(arc_collector& arcs) : m_arcs(arcs) { }

    // A name, with its place in the table if it is a plain small number.
    struct lookup
    {
        std::string_view name;
        std::optional<std::size_t> place;
    };

    // Apart from id_of(), so that other work can hide the cache miss.
    lookup start(std::string_view field, const char* role)
    {
        if (field.empty())
            throw bad_input(std::string("missing ") + role);
        const auto place
            = m_arcs.options().folds_names ? std::nullopt : place_of(field);
        if (!place)
            return {field, place};
        if (*place >= m_by_number.capacity())
            reserve_in_huge_pages(m_by_number, 2 * *place + 1);
        if (*place >= m_by_number.size())
            m_by_number.resize(*place + 1, unseen);
        prefetch(&m_by_number[*place]);
        return {field, place};
    }

    vertex id_of(const lookup& wanted)
    {
        vertex& id = wanted.place
            ? m_by_number[*wanted.place]
            : m_by_name.try_emplace(key_of(wanted.name), unseen).first->second;
        return id == unseen ? id = add(wanted.name) : id;
    }
    vertex id_of(std::string_view field, const char* role)
    {
        return id_of(start(field, role));
    }

    bool contains(std::string_view name) const
    {
        return find(key_of(name)) != unseen;
    }

    void require_room() const
    {
        m_arcs.require_room(
            m_arcs.graph.names.size(), m_arcs.graph.ends.size(), m_bytes);
    }

    // Gives the graph its vertices, and the notes on their names.
    void finish();

private:
    // A table for names that are numbers fills up to 64 MB, and is several
    // times as fast as hashing them.
    static constexpr std::uint64_t most_direct = 1 << 24;
    static constexpr vertex unseen = ~vertex(0);

    static std::optional<std::size_t> place_of(std::string_view name)
    {
        const auto number = whole_number(name);
        if (!number || *number >= most_direct
            || (name[0] == '0' && name.size() > 1))
            return std::nullopt;
        return static_cast<std::size_t>(*number);
    }

    std::string key_of(std::string_view name) const;
    vertex find(const std::string& key) const;
    vertex add(std::string_view name);
    void note_similar_names();

    arc_collector& m_arcs;
    std::vector<vertex> m_by_number;
    std::unordered_map<std::string, vertex> m_by_name;
    // What the names take beyond a numbered vertex.
    std::uintmax_t m_bytes = 0;
    std::optional<vertex> m_first_converted;
};

} // namespace graph_zdo::tool

#endif
