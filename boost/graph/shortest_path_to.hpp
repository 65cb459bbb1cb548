// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_SHORTEST_PATH_TO_HPP
#define BOOST_GRAPH_SHORTEST_PATH_TO_HPP

#include <boost/graph/label_correcting/detail/graph/requirements.hpp>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <vector>

namespace boost
{

// The vertices from source to target, both included, or nullopt if target was
// not reached. The empty path is {source}. Throws std::invalid_argument if the
// predecessors lead into a cycle.
template <class PredecessorMap>
[[nodiscard]] std::optional<
    std::vector<label_correcting::detail::map_value<PredecessorMap>>>
shortest_path_to(
    const typename property_traits<PredecessorMap>::value_type& source,
    const typename property_traits<PredecessorMap>::value_type& target,
    PredecessorMap pred)
{
    namespace impl = label_correcting::detail;
    std::vector<impl::map_value<PredecessorMap>> path{target};
    while (!(path.back() == source))
    {
        const auto before = impl::read_map(pred, path.back());
        if (before == path.back())
            return std::nullopt;
        // Floyd's test: on a cycle the walk laps its own midpoint.
        if (before == path[path.size() / 2])
            impl::fail<std::invalid_argument>(
                "shortest_path_to: the predecessors hold a cycle");
        path.push_back(before);
    }
    std::reverse(path.begin(), path.end());
    return path;
}

// Chosen only when `pred` is no property map, to say so.
template <class Source, class Target, class NoMap,
    std::enable_if_t<!label_correcting::detail::is_detected<
                         label_correcting::detail::map_value, NoMap>,
        int> = 0>
auto shortest_path_to(const Source&, const Target&, const NoMap&)
{
    static_assert(!label_correcting::detail::refuse_containers<NoMap>(),
        "the predecessor map must be a readable property map");
    return std::optional<std::vector<Target>>();
}

namespace graph
{
using boost::shortest_path_to;
} // namespace graph

} // namespace boost

#endif
