// Copyright 2026 The graph_zdo authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The binned sweep on one thread and on several, and the functions built on it.

#include "support/float_faults.hpp"
#include "support/plain_csr.hpp"
#include "support/random_graphs.hpp"

#include <boost/graph/parallel_shortest_paths.hpp>
#include <boost/graph/verify_negative_cycle.hpp>
#include <boost/graph/verify_shortest_paths.hpp>

#include <atomic>
#include <numeric>

namespace graph_zdo::test
{

BOOST_AUTO_TEST_SUITE(bins)

namespace impl = boost::label_correcting::detail;

// The smallest blocks, and bins that a few offers fill.
struct forced_bins
{
    static inline std::size_t solved = 0;
    static inline std::size_t cycles = 0;
    impl::team* workers;

    template <class Labeling>
    static constexpr bool keeps_tree = false;

    template <class Labeling>
    impl::outcome run(Labeling& labels) const
    {
        const std::size_t arcs = labels.arcs().arc_count();
        if (impl::binned_sweep(labels, *workers, {6, arcs % 32})
                .run(arcs % 5 == 0 ? 3 : 9 * arcs, 0)
            == impl::outcome::found_cycle)
            return ++cycles, impl::outcome::found_cycle;
        solved += std::size_t(labels.pending().empty());
        return impl::goldberg_radzik::run(labels);
    }
};

// Puts the vertices in different blocks.
template <class Weight>
plain_graph<Weight> spread_out(plain_graph<Weight> p)
{
    const std::size_t stride = 300 / p.size + 1;
    for (auto& arc : p.arcs)
        arc = {arc.tail * stride, arc.head * stride, arc.weight};
    if (p.root)
        *p.root *= stride;
    p.size *= stride;
    return p;
}

template <class Weight>
plain_result<Weight> solve_in_bins(
    const plain_graph<Weight>& p, std::size_t threads)
{
    const plain_graph<Weight> wide = spread_out(p);
    const auto g = to_csr(wide);
    std::vector<Weight> distance(wide.size, unreached<Weight>());
    std::vector<std::size_t> pred(wide.size);
    std::iota(pred.begin(), pred.end(), std::size_t(0));
    for (std::size_t v = 0; v < wide.size; ++v)
        if (wide.is_start(v))
            distance[v] = 0;

    plain_result<Weight> found;
    impl::thread_team workers(threads);
    boost::default_bellman_visitor visitor;
    try
    {
        found.cycle = positions_of(
            impl::solve(g,
                impl::problem{impl::vertex_hints<std::size_t>(), weights_of(g),
                    pred.data(), distance.data(), impl::no_index_map(),
                    impl::arithmetic<Weight>(),
                    impl::start_from_distances<Weight>()},
                visitor, forced_bins{&workers})
                .negative_cycle,
            g);
    }
    catch (const std::overflow_error&)
    {
        found.has_overflowed = true;
    }
    const std::size_t stride = wide.size / p.size;
    for (std::size_t v = 0; v < wide.size; v += stride)
    {
        found.distance.push_back(distance[v]);
        found.pred.push_back(pred[v] / stride);
    }
    return found;
}

template <class Make, class Judge>
void check_bins(Make make, Judge judge)
{
    forced_bins::solved = forced_bins::cycles = 0;
    std::size_t turn = 0;
    check_random_graphs(500, make,
        [&](const auto& p) -> std::string
        {
            const std::size_t threads = 1 + turn++ % 5;
            const auto found = solve_in_bins(p, threads);
            const auto again = solve_in_bins(p, threads);
            if (found.pred != again.pred || found.cycle != again.cycle)
                return "two runs differ";
            return text_of(judge(p, found));
        });
    BOOST_TEST(forced_bins::solved > 0U);
    BOOST_TEST(forced_bins::cycles > 0U);
}

BOOST_AUTO_TEST_CASE(forced_bins_agree_with_the_reference)
{
    const auto exactly = [](const auto& p, const auto& found)
    { return exact_fault(p, bellman_ford<std::int64_t>(p), found); };
    check_bins([](dice& random) { return random_graph(random, 40); }, exactly);
    check_bins(random_graph_at_limits<std::int8_t>, exactly);
    check_bins([](dice& random)
        { return random_float_graph<double>(random, 60); },
        [](const auto& p, const auto& found)
        { return float_judge<double, double>(p, 200)(found); });
}

// Runs tasks that count themselves, the one at `failing` with an exception.
std::size_t count_tasks(impl::team& workers, std::size_t failing)
{
    std::atomic<std::size_t> begun{0};
    std::atomic<std::size_t> ended{0};
    try
    {
        workers.run(100,
            [&](std::size_t i)
            {
                if (i == failing)
                    throw std::range_error("from a task");
                ++begun;
                std::this_thread::sleep_for(std::chrono::microseconds(200));
                ++ended;
            });
        BOOST_TEST(failing >= 100U);
    }
    catch (const std::range_error&)
    {
        BOOST_TEST(begun == ended);
    }
    return ended;
}

BOOST_AUTO_TEST_CASE(an_exception_waits_for_the_other_tasks)
{
    impl::thread_team workers(4);
    BOOST_TEST(count_tasks(workers, 7) >= 7U);
    BOOST_TEST(count_tasks(workers, 100) == 100U);
}

#ifdef __GLIBC__
BOOST_AUTO_TEST_CASE(threads_that_cannot_start_are_not_missed)
{
    pthread_attr_t usual;
    pthread_attr_t impossible;
    ::pthread_getattr_default_np(&usual);
    ::pthread_getattr_default_np(&impossible);
    ::pthread_attr_setstacksize(&impossible, SIZE_MAX / 16 * 15);
    ::pthread_setattr_default_np(&impossible);
    BOOST_CHECK_THROW(std::thread([] {}).join(), std::system_error);
    impl::thread_team workers(4);
    BOOST_TEST(count_tasks(workers, 100) == 100U);
    ::pthread_setattr_default_np(&usual);
    ::pthread_attr_destroy(&usual);
    ::pthread_attr_destroy(&impossible);
}
#endif

struct counting_team : impl::team
{
    std::size_t runs = 0;

    void run(std::size_t count, const task& job) override
    {
        ++runs;
        team::run(count, job);
    }
};

// Just large enough for the solver to choose the bins.
BOOST_AUTO_TEST_CASE(a_large_shallow_graph, *boost::unit_test::label("large"))
{
    dice random(1);
    plain_graph<double> p{std::size_t(1) << 18U, {}};
    for (std::size_t i = 0; i != 3 * p.size; ++i)
    {
        const std::size_t u = i / 3;
        const std::size_t v = random.below(p.size);
        p.arcs.push_back(
            {u, v, random.between(8, 40) + double(u % 32) - double(v % 32)});
    }
    auto g = to_csr(p);
    const auto weight = weights_of(g);
    std::vector<std::size_t> pred(p.size);
    std::vector<double> alone(p.size);
    std::vector<double> shared(p.size);
    const auto solve = [&](std::size_t threads)
    {
        return boost::parallel_shortest_paths(
            g, 0, pred.data(), shared.data(), weight, threads);
    };
    BOOST_TEST((solve(3)
        && boost::verify_shortest_paths(
            g, 0, pred.data(), shared.data(), weight)));

    counting_team counter;
    BOOST_TEST(bool(impl::solve_potentials(
        g, alone.data(), weight, impl::adaptive{{&counter}})));
    BOOST_TEST(counter.runs != 0U);
    BOOST_TEST((boost::parallel_feasible_potentials(g, shared.data(), weight)
        && shared == alone));
    BOOST_CHECK_THROW((void)solve(std::size_t(-1)), std::invalid_argument);

    // Far from the source, so that the bins meet it.
    auto& late = g[*out_edges(pred[p.size - 1] + 1, g).first].weight;
    late = -1e6;
    BOOST_TEST(
        boost::verify_negative_cycle(g, solve(2).negative_cycle, weight));
    late = std::nan("");
    BOOST_CHECK_THROW((void)solve(2), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace graph_zdo::test
