// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_MAPS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_MAPS_HPP

// Access to the caller's property maps.

#include <boost/graph/label_correcting/detail/numbers/numbers.hpp>
#include <boost/property_map/property_map.hpp>

#include <utility>

namespace boost::label_correcting::detail
{

template <class Map>
using map_value = std::remove_cv_t<typename property_traits<Map>::value_type>;

template <class Map, class Key>
using get_expression
    = decltype(get(std::declval<const Map&>(), std::declval<const Key&>()));

template <class Map, class Key, class Value>
using put_expression = decltype(put(std::declval<Map&>(),
    std::declval<const Key&>(), std::declval<const Value&>()));

// A raw pointer takes a signed key, and descriptors are mostly unsigned.
template <class Map, class Key>
decltype(auto) key_for(const Key& key)
{
    if constexpr (std::is_pointer_v<Map>)
        return static_cast<std::ptrdiff_t>(Key(key));
    else
        return key;
}

template <class Map, class Key>
map_value<Map> read_map(const Map& map, const Key& key)
{
    // A map may compute its values, and must give the same one every time.
    if constexpr (std::is_floating_point_v<map_value<Map>>)
        return detail::unfused<map_value<Map>>(
            get(map, detail::key_for<Map>(key)));
    else
        return get(map, detail::key_for<Map>(key));
}

template <class Map, class Key, class Value>
void write_map(Map& map, const Key& key, const Value& value)
{
    if constexpr (!std::is_same_v<Map, dummy_property_map>)
        put(map, detail::key_for<Map>(key), value);
}

// For arcs whose weights are kept elsewhere.
using no_weights = static_property_map<char>;

// A dummy map has no value type worth using, so the weights lend theirs.
template <class DistanceMap, class WeightMap>
using distance_type = map_value<std::conditional_t<
    std::is_same_v<DistanceMap, dummy_property_map>, WeightMap, DistanceMap>>;

} // namespace boost::label_correcting::detail

#endif
