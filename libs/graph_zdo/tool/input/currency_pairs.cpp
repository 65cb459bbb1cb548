// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "currency_pairs.hpp"

#include "rows.hpp"
#include "text.hpp"

#include <algorithm>
#include <utility>

namespace graph_zdo::tool
{

namespace
{

constexpr std::string_view capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

// Much traded currencies of ISO 4217, and tokens that others are quoted in.
bool is_well_known(std::string_view code)
{
    constexpr std::string_view known
        = " aed ars aud bgn brl cad chf clp cnh cny cop czk dkk egp eur gbp "
          "hkd huf idr ils inr isk jpy kes krw kzt mxn myr ngn nok nzd"
          " pen php pkr pln ron rub sar sek sgd thb try twd uah usd vnd xag "
          "xau zar"
          " aeur bidr bkrw bnb btc busd bvnd dai doge dot eth eurc euri eurt "
          "fdusd gusd idrt ltc pax pyusd rlusd sol trx tusd usd1 usdc usdd "
          "usde usdp usds usdt ust vai xbt xrp ";
    return known.find(' ' + lower_case(code) + ' ') != known.npos;
}

bool is_code(std::string_view name)
{
    return name.size() >= 2
        && name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789")
        == name.npos
        && !is_number(name);
}

bool is_word(std::string_view name)
{
    return !name.empty() && !is_number(name)
        && name.find_first_of("/,;\t") == name.npos;
}

std::size_t mark_in(std::string_view field)
{
    return field.find_first_of(field.find('/') != field.npos ? "/" : "-_:");
}

currency_pair split_at_mark(std::string_view field, std::size_t at)
{
    return {
        trimmed(field.substr(0, at), " "), trimmed(field.substr(at + 1), " ")};
}

} // namespace

bool is_plain_pair(std::string_view field, bool is_lax)
{
    const std::size_t at = mark_in(field);
    if (at == field.npos)
        return is_lax && field.size() == 6
            && field.find_first_not_of(capitals) == field.npos;
    const auto [first, second] = split_at_mark(field, at);
    return field[at] == '/' ? is_word(first) && is_word(second)
                            : is_lax && is_code(first) && is_code(second);
}

std::vector<currency_pair> best_splits(
    std::string_view field, const std::set<std::string_view>& seen)
{
    if (const std::size_t at = mark_in(field); at != field.npos)
    {
        const auto [first, second] = split_at_mark(field, at);
        const bool is_pair = is_plain_pair(field, true)
            || (is_well_known(second) && is_word(first)
                && first.find(' ') == first.npos);
        return is_pair ? std::vector{currency_pair(first, second)}
                       : std::vector<currency_pair>();
    }
    std::vector<currency_pair> best;
    if (field.find_first_of(" .,;") != field.npos)
        return best;
    int most = 0;
    for (const std::size_t length : {3U, 4U, 5U})
    {
        if (field.size() <= length)
            break;
        const currency_pair split(field.substr(0, field.size() - length),
            field.substr(field.size() - length));
        const bool is_quote_known = is_well_known(split.second);
        const int score
            = int(is_well_known(split.first) || seen.count(split.first) != 0)
            + int(is_quote_known || seen.count(split.second) != 0);
        if (score < most
            || (score == 0 && !(length == 3 && is_plain_pair(field, true))))
            continue;
        if (std::exchange(most, score) != score)
            best.clear();
        // The likeliest comes first. That is the longest known quote, unless a
        // shorter one leaves a known code before it, or three letters.
        const bool is_likelier = is_quote_known
            && (best.empty() || !is_well_known(best[0].second)
                || (best[0].first.size() != 3
                    && !is_well_known(best[0].first)));
        best.insert(is_likelier ? best.begin() : best.end(), split);
    }
    return best;
}

bool is_supported(std::string_view field, const currency_pair& split)
{
    return split.first.size() + split.second.size() != field.size()
        || is_well_known(split.first) || is_well_known(split.second);
}

} // namespace graph_zdo::tool
