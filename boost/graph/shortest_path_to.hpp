// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_SHORTEST_PATH_TO_HPP
#define BOOST_GRAPH_SHORTEST_PATH_TO_HPP

#include <boost/graph/label_correcting/detail/graph/maps.hpp>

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

} // namespace boost

#endif
