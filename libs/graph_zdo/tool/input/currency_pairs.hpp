// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef GRAPH_ZDO_TOOL_INPUT_CURRENCY_PAIRS_HPP
#define GRAPH_ZDO_TOOL_INPUT_CURRENCY_PAIRS_HPP

// Two currencies in one field.

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace graph_zdo::tool
{

using currency_pair = std::pair<std::string_view, std::string_view>;

// Whether it is like "EUR/USD", or if `is_lax` like "EUR-USD" or "EURUSD".
bool is_plain_pair(std::string_view field, bool is_lax);

// The ways to split a pair that fit best. With no mark between the two, as in
// "BTCUSDT", that is where most of them are well known, or among `seen`.
std::vector<currency_pair> best_splits(
    std::string_view field, const std::set<std::string_view>& seen = {});

// Whether a mark, or a well-known code, supports the split.
bool is_supported(std::string_view field, const currency_pair& split);

} // namespace graph_zdo::tool

#endif
