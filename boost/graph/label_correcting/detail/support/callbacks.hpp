// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CALLBACKS_HPP
#define BOOST_GRAPH_LABEL_CORRECTING_DETAIL_CALLBACKS_HPP

// What the functions that list things ask of their arguments.

#include <boost/graph/label_correcting/detail/support/errors.hpp>

#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost::label_correcting::detail
{

template <class Count>
std::uintmax_t as_count(Count count, [[maybe_unused]] const char* name)
{
    static_assert(
        std::is_integral_v<Count>, "max_edges and k must be integers");
    if constexpr (std::is_signed_v<Count>)
        if (count < 0)
            fail<std::invalid_argument>(
                "shortest paths: " + (name + std::string(" is negative")));
    return static_cast<std::uintmax_t>(count);
}

// False only if the callback returns a bool, and that is false.
template <class Callback, class Item>
bool wants_more(Callback& callback, const Item& item)
{
    if constexpr (std::is_same_v<std::decay_t<decltype(callback(item))>, bool>)
        return callback(item);
    else
        return static_cast<void>(callback(item)), true;
}

} // namespace boost::label_correcting::detail

#endif
