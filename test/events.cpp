// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What visitors hear, and when.

#include "support/pseudo_code.hpp"
#include "support/random_graphs.hpp"
#include "support/run_solver.hpp"

#include <boost/graph/adjacency_list.hpp>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(events)

using namespace boost;
using plain = plain_graph<std::int64_t>;
using graph = adjacency_list<vecS, vecS, bidirectionalS, no_property,
    numbered_arc<std::int64_t>>;
using edge = graph::edge_descriptor;

struct run_record
{
    explicit run_record(const plain& p)
        : g(p.size), distance(p.size), pred(p.size), last_relaxed(p.size)
    {
        for (std::size_t i = 0; i < p.arcs.size(); ++i)
            add_edge(p.arcs[i].tail, p.arcs[i].head, {p.arcs[i].weight, i}, g);
    }

    template <class Solver, class Visitor>
    auto run(Solver solver, std::size_t root, Visitor visitor)
    {
        return solver(g, root, pred.data(), distance.data(),
            get(&numbered_arc<std::int64_t>::weight, g), visitor);
    }

    graph g;
    std::vector<std::int64_t> distance;
    std::vector<std::size_t> pred;
    std::vector<edge> last_relaxed;
    std::vector<edge> cycle;
    edge not_minimized;
    // A letter for each event.
    std::string letters;
    std::size_t throw_after = ~std::size_t(0);
};

// Its members take a graph that is not const, as many callers' do.
struct recorder
{
    run_record* to;

    void note(char letter) const
    {
        if (to->letters.size() == to->throw_after)
            throw std::range_error("enough");
        to->letters += letter;
    }

    void edge_relaxed(edge e, graph& g) const
    {
        const std::size_t u = source(e, g);
        const std::size_t v = target(e, g);
        const bool is_written = to->pred[v] == u
            && (u == v || to->distance[v] == to->distance[u] + g[e].weight);
        note(is_written ? 'r' : '!');
        to->last_relaxed[v] = e;
    }

    void edge_not_minimized(edge e, graph&) const
    {
        note('X');
        to->not_minimized = e;
    }

    void negative_cycle(const std::vector<edge>& edges, graph&) const
    {
        note('C');
        to->cycle = edges;
    }

    void examine_edge(edge, graph&) const { note('e'); }
    void edge_not_relaxed(edge, graph&) const { note('n'); }
    void edge_minimized(edge, graph&) const { note('m'); }
    void probe_edge(edge, graph&) const { note('p'); }
    void examine_vertex(std::size_t, graph&) const { note('('); }
    void finish_vertex(std::size_t, graph&) const { note(')'); }
    void defer_vertex(std::size_t, graph&) const { note('d'); }
    void detach_vertex(std::size_t, graph&) const { note('t'); }
};

fault order_fault(const std::string& letters)
{
    bool is_scanning = false;
    for (std::size_t i = 0; i < letters.size(); ++i)
    {
        const char letter = letters[i];
        if (letter == '!')
            return "the maps lag behind edge_relaxed";
        if ((letter == 'r' || letter == 'n')
            != (i != 0 && letters[i - 1] == 'e'))
            return "a check has no single verdict";
        if ((letter == '(' || letter == ')')
            && std::exchange(is_scanning, letter == '(') == (letter == '('))
            return "scans overlap";
    }
    return is_scanning ? "a scan has no end" : nullptr;
}

fault ending_fault(const run_record& record, const std::vector<edge>& cycle)
{
    const std::string& letters = record.letters;
    const std::string ending = letters.substr(
        std::min(letters.find_first_of("mCX"), letters.size()));
    if (ending != (cycle.empty() ? std::string(num_edges(record.g), 'm') : "CX")
        || record.cycle != cycle)
        return "the closing events are wrong";
    // The walk that boost::cycle_canceling takes.
    edge e = record.not_minimized;
    for (std::size_t left = cycle.size(); left != 0; --left)
    {
        if (std::find(cycle.begin(), cycle.end(), e) == cycle.end())
            return "the relaxed edges leave the cycle";
        e = record.last_relaxed[source(e, record.g)];
    }
    return nullptr;
}

BOOST_AUTO_TEST_CASE_TEMPLATE(come_in_order, Solver, all_solvers)
{
    check_random_graphs(
        500,
        [](dice& random)
        { return random_graph(random, random.one_in(4) ? 200 : 12); },
        [](const plain& p)
        {
            run_record record(p);
            const auto result
                = record.run(Solver(), p.root.value_or(0), recorder{&record});
            return text_of(order_fault(record.letters))
                + text_of(ending_fault(record, result.negative_cycle));
        });
}

pseudo_code page_of(const std::string& solver)
{
    return {GRAPH_ZDO_ROOT "/doc/reference/" + solver + ".adoc",
        {{"examine_edge", 'e'}, {"edge_relaxed", 'r'},
            {"edge_not_relaxed", 'n'}, {"edge_minimized", 'm'},
            {"edge_not_minimized", 'X'}, {"negative_cycle", 'C'},
            {"probe_edge", 'p'}, {"examine_vertex", '('},
            {"finish_vertex", ')'}, {"defer_vertex", 'd'},
            {"detach_vertex", 't'}}};
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    come_as_the_manual_shows_them, Solver, all_solvers)
{
    pseudo_code page = page_of(Solver().name);
    std::set<char> heard;
    for (std::uint64_t seed = 1; seed <= 60; ++seed)
    {
        dice random(seed);
        plain p = random_graph(random, 30);
        // Isolated vertices take the adaptive solver past its way for tiny
        // graphs.
        p.size += seed % 2 * 2048;
        run_record record(p);
        (void)record.run(Solver(), p.root.value_or(0), recorder{&record});
        BOOST_TEST(page.allows(record.letters), record.letters);
        heard.insert(record.letters.begin(), record.letters.end());
    }
    BOOST_TEST(heard == page.events());

    BOOST_TEST(page.allows("(er)()m"));
    for (const char* const wrong :
        {"(re)m", "(erm", "(er)mCX", "(er)XC", "t(er)m"})
        BOOST_TEST(!page.allows(wrong), wrong);
}

// Vertex 1 is scanned too early, and 4 has a better offer waiting.
plain detour()
{
    return {6,
        {{0, 1, 5}, {0, 2, 1}, {0, 4, 9}, {1, 5, 1}, {2, 3, 1}, {3, 1, 1},
            {2, 4, 1}, {5, 4, -5}}};
}

BOOST_AUTO_TEST_CASE(zdo_tells_each_step)
{
    run_record record(detour());
    BOOST_TEST(bool(record.run(zdo_solver(), 0, recorder{&record})));
    BOOST_TEST(record.letters
        == "(ererer)pp(er)p(erer)pppdp(er)p(ertt)pp(er)p(er)ppp()mmmmmmmm");
}

BOOST_AUTO_TEST_CASE(an_unreached_tail_defers_nothing)
{
    run_record record(
        plain{3, {{0, 1, 5}, {2, 1, -unreached<std::int64_t>()}}});
    BOOST_TEST(bool(record.run(zdo_solver(), 0, recorder{&record})));
    BOOST_TEST(record.letters == "(er)pp()mm");
}

BOOST_AUTO_TEST_CASE_TEMPLATE(may_throw_at_any_point, Solver, all_solvers)
{
    run_record whole(detour());
    BOOST_TEST(bool(whole.run(Solver(), 0, recorder{&whole})));
    for (std::size_t count = 0; count < whole.letters.size(); ++count)
    {
        run_record part(detour());
        part.throw_after = count;
        BOOST_CHECK_THROW(
            (void)part.run(Solver(), 0, recorder{&part}), std::range_error);
    }
}

template <class Tag, char Letter>
struct on_tag
{
    using event_filter = Tag;
    std::string* letters;

    template <class Subject>
    void operator()(const Subject&, const graph&) const
    {
        *letters += Letter;
    }
};

template <class First, class... Rest>
auto list_of(First first, Rest... rest)
{
    if constexpr (sizeof...(rest) == 0)
        return first;
    else
        return std::pair(first, list_of(rest...));
}

BOOST_AUTO_TEST_CASE(tags_hear_what_members_hear)
{
    for (const std::int64_t back : {0, -9})
    {
        plain p = detour();
        p.arcs.push_back({4, 3, back + 4});
        run_record record(p);
        const auto result = record.run(zdo_solver(), 0, recorder{&record});
        BOOST_TEST(bool(result) == (back == 0));

        std::string heard;
        std::string* const s = &heard;
        relaxation_check_counts counts;
        std::vector<edge> relaxed(p.size);
        (void)record.run(zdo_solver(), 0,
            make_bellman_visitor(list_of(on_tag<on_examine_edge, 'e'>{s},
                on_tag<on_edge_relaxed, 'r'>{s},
                on_tag<on_edge_not_relaxed, 'n'>{s},
                on_tag<on_edge_minimized, 'm'>{s},
                on_tag<on_edge_not_minimized, 'X'>{s},
                on_tag<on_probe_edge, 'p'>{s},
                on_tag<on_examine_vertex, '('>{s},
                on_tag<on_finish_vertex, ')'>{s},
                on_tag<on_defer_vertex, 'd'>{s},
                on_tag<on_detach_vertex, 't'>{s},
                on_tag<on_negative_cycle, 'C'>{s},
                count_relaxation_checks(counts),
                record_edge_predecessors(relaxed.data(), on_edge_relaxed()))));
        BOOST_TEST(heard == record.letters);
        BOOST_TEST(counts.main
            == std::uint64_t(std::count(heard.begin(), heard.end(), 'e')));
        BOOST_TEST(counts.auxiliary
            == std::uint64_t(std::count(heard.begin(), heard.end(), 'p')));
        BOOST_TEST((relaxed[1] == record.last_relaxed[1]));
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
