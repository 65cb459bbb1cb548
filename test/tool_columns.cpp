// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The tool accounts for every column: it is used, noted or refused.

#include "support/tool_reader.hpp"

namespace graph_zdo::test
{

BOOST_FIXTURE_TEST_SUITE(tool_columns, tool_reader)

BOOST_AUTO_TEST_CASE(a_pair_of_names_outweighs_a_lone_one)
{
    for (const std::string header :
        {"from_currency,to_currency,rate,source", "from,to,rate,source",
            "FromCcy,to,rate,source", "base_ccy,quote_ccy,rate,source"})
        check(header + "\nUSD,EUR,0.9,ecb\nEUR,USD,1.2,ecb\n",
            "--rates --cycle-anywhere", 1,
            {"vertices: 2\n", "gain: 8%\n",
                "note: the column \"source\" is left out"});
    for (const char* const text :
        {"start_time,end_time,start_stop,end_stop,cost\n8,9,A,B,5\n",
            "start,end,from_city,to_city,cost\n08:00,09:30,A,B,5\n",
            "source,to,weight,distance_from_depot\nA,B,5,1\n"})
        check(text, "--target B", 0, {"path: A -> B\n", "distance: 5\n"});
    check("source,target,from,to,w\nA,B,C,D,1\n", "", 2,
        {R"(several columns could be the source, such as "source" and "from")"});
    check_silent("Currency,Rate,Base,Date\nUSD,1.1,EUR,2024-05-01\nGBP,0.85,"
                 "EUR,2024-05-01\n",
        "--rates --target GBP", 0, {"target rate: 0.85\npath: EUR -> GBP\n"});
}

BOOST_AUTO_TEST_CASE(a_header_that_is_one_field_short)
{
    for (const char* const text : {"from\tto\tweight\n1\t10\t20\t3\n",
             "from;to;weight\n1;10;20;3\n", "from;to;weight;\n1;10;20;3;\n",
             "\"from\" \"to\" \"weight\"\n\"1\" 10 20 3\n",
             "\"from\",\"to\",\"weight\"\n\"1\",10,20,3\n",
             "from\tto\tweight\nr7\t10\t20\t3\n"})
        check(text, "--target 20", 0,
            {"target distance: 3\npath: 10 -> 20\n", "--no-row-names"});
    check(
        "from,to,weight\n7,A,B,3\n", "--target B", 0, {"target distance: 3\n"});
    check("from\tto\tweight\nA\tB\t3\t7\n", "--target B", 0,
        {"target distance: 3\n", "the column number 4 is left out"});

    const std::string open = "from\tto\tweight\n7\t10\t20\t3\n";
    check(open, "", 2, {"g:2: ", "add --row-names"});
    check_silent(open, "--row-names", 0, {"source: 10\n", "sum: 3\n"});
    check(open, "--no-row-names", 0, {"source: 7\n", "sum: 20\n"});
    check_silent("7 10 20 3\n", "--row-names --weight-column 4", 0,
        {"source: 10\n", "sum: 3\n"});

    std::string late = "from;to;weight\n";
    for (int i = 0; i != 200; ++i)
        late += "A;B;1\n";
    check(late + "A;1;2;3\n", "", 0, {"note: line 202 has 4 fields"});
}

BOOST_AUTO_TEST_CASE(what_is_left_out_is_named_if_it_could_matter)
{
    for (const auto& [name, advice] :
        {std::pair("reverse_cost", "the way back"),
            std::pair("costBack", "the way back"),
            std::pair("oneway", "go both ways"),
            std::pair("length_m", "--weight-column chooses it"),
            std::pair("sign", "a part of the weight")})
        check("id,source,target,cost," + (name + std::string("\n1,A,B,2,1\n")),
            "", 0, {"distance sum: 2\n", name, advice});
    check(
        "from,to,w,kind\nA,B,1,undirected\n", "", 0, {"\"kind\" is left out"});
    check("from,to,w,Type\nA,B,1,Mutual\n", "", 0, {"only \"Undirected\""});
    check("from,to,w,t\nA,A,1,2\n", "--min-ratio", 0,
        {"\"t\" is read as the transit"});
    check_silent("id,from,to,cost,label,timestamp\n1,A,B,2,x,17\n", "", 0,
        {"distance sum: 2\n"});
    check_silent("from,to,cost,length\nA,B,2,5\n", "--weight-column length", 0,
        {"distance sum: 5\n"});
}

BOOST_AUTO_TEST_CASE(a_bid_and_an_ask_outweigh_a_price)
{
    const std::string text
        = "base,quote,bid,ask,last_price\nEUR,USD,1.1,1.25,1.15\n";
    check(text, "--rates --target USD", 0,
        {"arcs: 2\n", "target rate: 1.1\n", "\"last_price\" is left out"});
    check(text, "--rates --source USD --target EUR", 0, {"target rate: 0.8\n"});
    check_silent(text, "--rates --weight-column last_price", 0, {"arcs: 1\n"});
    check(text, "--rates --min-ratio", 2, {"quotes have no transits"});
}

BOOST_AUTO_TEST_CASE(tickers)
{
    check_silent("symbol,bid,ask\nOPUSDT,2,2.01\nETHBTC,0.05,0.0501\n",
        "--rates --target USDT", 0,
        {"vertices: 4\n", "target rate: 2\npath: OP -> USDT\n"});
    const std::string ticker
        = "symbol,bidPrice,bidQty,askPrice,askQty\nBTCUSDT,100,7,125,"
          "9\nLUNAUSDT,0,0,0,0\n1INCHBTC,0,0,0.5,3\n";
    check(ticker, "--rates", 2, {"g:3: ", "add --skip-zeros"});
    check_silent(ticker, "--rates --skip-zeros --source USDT --target 1INCH", 0,
        {"vertices: 3\narcs: 3\n",
            "target rate: 0.016\npath: USDT -> BTC -> 1INCH\n"});
    check_silent("symbol,bid,ask,baseVolume,quoteVolume,status\nbtcusdt,2,3,4,"
                 "5,ACTIVE\n",
        "--rates --target usdt", 0, {"target rate: 2\npath: btc -> usdt\n"});
    check_silent("BTCUSDT,2\nETHUSDT,4\n", "--rates --target ETH", 0,
        {"target rate: 0.5\n"});
    check_silent("USDC WSTETHS 2\nUSDC SFRXETH 4\n", "--rates --target SFRXETH",
        0, {"arcs: 2\n"});
    check_silent("dst rate src\nUSDC 4 WBTC\nWETH 3 STETH\nSTETH 4 WETH\n",
        "--rates", 0, {"arcs: 3\n"});
    check_silent(
        "SYMBOL,BIDPRICE,ASKPRICE\nOPUSDT,2,3\n", "--rates", 0, {"arcs: 2\n"});
    check_silent("A,B,0\nA,C,2\n", "--rates --skip-zeros", 0, {"arcs: 1\n"});

    check("pair,rate\nARBTUSD,2\n", "--rates", 0,
        {R"("ARBTUSD" is read as "ARB" and "TUSD", but the split is in doubt)"});
    check(
        "pair,rate\nUSDTUSD,1\n", "--rates", 0, {"in doubt", "source: USDT\n"});
    check("pair,bid,ask,last\nA/B,1,2,1.5\n", "--rates", 0,
        {"\"last\" is left out"});
    check("pair,rate\nABCXYZ,2\n", "--rates", 0, {"in doubt", "source: ABC\n"});
    check_silent(
        "pair,rate\nARBTUSD,2\nARBTEUR,2\n", "--rates", 0, {"source: ARBT\n"});
    check("symbol,bid,ask\nFOOBARBAZ,1,2\n", "--rates", 2,
        {"g:2: \"FOOBARBAZ\" is no pair that can be split"});
}

BOOST_AUTO_TEST_CASE(networkx_lists)
{
    for (const char* const text : {"a b {'weight': 3}\nb c {'weight': -1.5}\n",
             "# made today\na,b,{'name': 'x, {y}: z', 'weight': "
             "3}\nb,c,{'weight': np.float64(-1.5), 'at': (1, 2)}\n",
             "(0, 0) (0, 1) {'cost': 3}\n(0, 1) (1, 1) {'cost': -1.5}\n"})
        check_silent(text, "", 0, {"vertices: 3\n", "distance sum: 4.5\n"});
    check(
        "a b {'km': 3}\n", "", 0, {"sum: 3\n", "\"km\" is read as the weight"});
    check("a b {'weight': 3}\nb c {'cost': 1, 'weight': 3}\n", "", 0,
        {"sum: 9\n", "\"cost\" is left out"});
    check("a b {'weight': 3}\nb c {}\n", "", 2, {"g:2: ", "missing weight"});
    check("a b {}\n", "", 2, {"have no weights"});
    check("a b {'weight': 3}\nb c 4\n", "", 2, {"g:2: ", "is not two names"});
}

BOOST_AUTO_TEST_CASE(a_matrix_after_its_size)
{
    const std::string rows = "USD 1 0.9 1\nEUR 1.2 1 1\n";
    check_silent("3\n" + rows + "GBP 0.5 0.5 1\n", "--rates", 1,
        {"vertices: 3\narcs: 6\n", "gain: 8%\n"});
    check_silent("2\nUSD 1 0.9\nEUR 1.2 1\n", "--rates", 1, {"gain: 8%\n"});
    check("3\n" + rows, "--rates", 2, {"3 columns but 2 rows"});
}

BOOST_AUTO_TEST_CASE(matrix_market_entries)
{
    const std::string market = "%%MatrixMarket matrix ";
    const std::string twice
        = market + "coordinate real general\n2 2 2\n1 2 0.1\n1 2 0.2\n";
    check(twice, "", 0, {"arcs: 2\n", "sum: 0.1\n", "--sum-duplicates"});
    check_silent(twice, "--sum-duplicates", 0, {"arcs: 1\n", "sum: 0.3\n"});
    check_silent(
        market + "coordinate integer skew-symmetric\n2 2 2\n2 1 5\n1 2 2\n",
        "--sum-duplicates", 0, {"arcs: 2\n", "sum: -3\n"});
    check_silent(market + "array real general\n2 2\n0\ninf\n3\n0\n", "", 0,
        {"arcs: 1\n", "sum: 3\n"});
    check_silent(market + "coordinate unsigned-integer general\n2 2 1\n1 2 3\n",
        "", 0, {"sum: 3\n"});
    check("A B 1\n", "--sum-duplicates", 2, {"only for Matrix Market"});
}

BOOST_AUTO_TEST_CASE(json_has_the_distances_by_plain_name)
{
    write("g", "\"a\"\"b\",sum,1\nc\\d,sum,1\n");
    write("check.py",
        "import json, sys\nfound = json.load(sys.stdin)\n"
        R"(assert found['distances'] == {'a"b': 0, 'sum': 1, 'c\\d': 'unreached'})"
        "\n"
        R"(assert found['distance_"sum"'] == 1)"
        "\n");
    BOOST_TEST(
        run(graph_zdo("solve g --json --distances | python3 check.py")) == "");
}

BOOST_AUTO_TEST_CASE(repeated_pairs_name_the_column_that_tells_them_apart)
{
    check("date,pair,rate\n2024-01-02,EUR/USD,1.10\n2024-06-03,EUR/USD,1.07\n",
        "--rates", 1, {"pairs repeat", "\"date\" is left out"});
    check("from,to,rate,venue\nA,B,2,x\nB,A,0.5,x\nA,B,3,y\n", "--rates", 1,
        {"pairs repeat", "\"venue\" is left out"});
    check_silent(
        "date,pair,rate\n2024-01-02,EUR/USD,1.10\n2024-01-02,GBP/USD,1.2\n",
        "--rates", 0, {"arcs: 4\n"});
}

BOOST_AUTO_TEST_CASE(a_header_in_a_comment_counts_as_one_without_the_mark)
{
    for (const std::string mark : {"", "# ", "%"})
    {
        check(mark + "target,source,km\na,b,1\n", "--source b --target a", 0,
            {"path: b -> a\n", "\"km\" is read as the weight"});
        check(mark + "source,target,cost,reverse_cost\na,b,1,2\n", "", 0,
            {"\"reverse_cost\" is left out"});
    }
    check("# to from weight\n# made by hand\na b 1\n", "--source b --target a",
        0, {"path: b -> a\n"});
}

BOOST_AUTO_TEST_CASE(a_column_counts_however_late_its_first_value_comes)
{
    std::string rows;
    for (int i = 0; i != 300; ++i)
        rows += "a,b,1,\n";
    check("source,target,cost,reverse_cost\n" + rows + "a,c,1,2\n", "", 0,
        {"\"reverse_cost\" is left out"});
    check("Source,Target,Weight,Type\n" + rows + "a,c,1,Undirected\n", "", 0,
        {"arcs: 302\n"});
}

BOOST_AUTO_TEST_CASE(doubtful_ends_are_not_blamed_on_the_weight)
{
    const std::string text = "station1,station2,line,time\n1,2,1,4\n";
    check(text, "--weight-column time", 2,
        {"which columns are the ends", "--source-column"});
    check_silent(text,
        "--weight-column time --source-column station1 --target-column "
        "station2",
        0, {"distance sum: 4\n"});
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
