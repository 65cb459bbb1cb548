"""The manual's tables, which are short and give their ratios in words."""

import statistics
from collections.abc import Sequence

import tables
from case_tables import grid_of, has_hub, over_tarjan
from composed import PARTS
from phrases import Lead, rounded
from results import (FIVE, LOSS_FACTOR, PEERS, Instance, Row, geometric_mean,
                     mean_lead, median_lead, raced)
from tables import Table

RIVALS = {"Boost's Bellman-Ford": ("boost",), "LEMON": ("lemon",),
          "igraph": ("igraph",), "The fastest peer": PEERS,
          "The fastest of the five": FIVE}
SUMMARY = ("Boost's Bellman-Ford", "The fastest peer",
           "The fastest of the five")
REAL_SETS = {"unseen": "Real, not tuned on", "real": "Real, tuned on"}
ANSWERS = {"No negative cycle": PARTS["solved"],
           "A negative cycle": PARTS["with a cycle"]}


def by_answer(instances: list[Instance]) -> dict[str, list[Instance]]:
    return {label: list(filter(test, instances))
            for label, test in ANSWERS.items()}


def mean_and_median(graphs: list[Instance], rivals: Sequence[str],
                    ours: str = "adaptive") -> list[str]:
    return [middle(graphs, rivals, ours).number()
            for middle in (mean_lead, median_lead)]


def standings(instances: list[Instance],
              rivals: Sequence[str] = SUMMARY) -> Table:
    solved, with_cycle = by_answer(instances).values()
    table = [["Against", f"No negative cycle ({len(solved)}): mean", "Median",
              f"A negative cycle ({len(with_cycle)}): median", "Losses",
              "Worst"]]
    for label in rivals:
        names = RIVALS[label]
        if ran := raced(instances, names):
            losses = sum(i.loses_to(names, LOSS_FACTOR) for i in ran)
            table.append([label, *mean_and_median(solved, names),
                          median_lead(with_cycle, names).number(),
                          f"{losses} of {len(ran)}",
                          min(i.lead(names) for i in ran).number()])
    return table


def each_solver(instances: list[Instance]) -> Table:
    solved = by_answer(instances)["No negative cycle"]
    return [["Solver", "Against Boost: mean", "Median",
             "Against Tarjan's: mean", "Median"]] + [
        [f"`{name}`" + " (itself stopped at times)"
         * any(i.runs[name].is_capped for i in solved),
         *mean_and_median(solved, ("boost",), name),
         *(["", ""] if name == "tarjan"
           else mean_and_median(solved, ("tarjan",), name))]
        for name in FIVE]


def the_five(instances: list[Instance]) -> Table:
    ran = [i for i in instances if all(name in i.runs for name in FIVE)
           and not i.best(FIVE).is_capped]
    table = [["Algorithm", "Against Tarjan's", "Fastest of the five",
              "Stopped at the cap"]]
    for name in FIVE if ran else ():
        table.append([
            f"`{name}`", str(mean_lead(ran, ("tarjan",), name)),
            f"{sum(i.runs[name] is i.best(FIVE) for i in ran)} of {len(ran)}",
            str(sum(i.runs[name].is_capped for i in ran))])
    return table


def leads_in(rows: list[Row], case: str, start: str = "",
             end: str = "") -> list[Lead]:
    """Those of the subjects with that start and end."""
    return [Lead(float(row["value"]), row["bound"] == "at least")
            for row in rows
            if row["case"] == case and row["quantity"] == "times faster"
            and row["subject"].startswith(start)
            and row["subject"].endswith(end)]


def number_span(leads: list[Lead]) -> str:
    return " to ".join(dict.fromkeys(
        lead.number() for lead in (min(leads), max(leads))))


def mean_median_worst(leads: list[Lead]) -> list[str]:
    values = [lead.value for lead in leads]
    return [rounded(value) for value in (
        geometric_mean(values), statistics.median(values), min(values))]


def by_set(rows: list[Row], case: str, sets: dict[str, str]) -> Table:
    leads = {label: leads_in(rows, case, end=end)
             for end, label in sets.items()}
    return [["Graphs", "Count", "Mean", "Median", "Worst"]] + [
        [label, str(len(some)), *mean_median_worst(some)]
        for label, some in leads.items()]


def all_pairs(rows: list[Row]) -> Table:
    return by_set(rows, "all-pairs", {
        **REAL_SETS, "generated": "Random, complete and a 3-D grid",
        "small": "Random, of 10 to 110 vertices"})


def index(rows: list[Row]) -> Table:
    return by_set(rows, "index", {
        **REAL_SETS, "generated": "Random and a 3-D grid"})


def constraints(rows: list[Row]) -> Table:
    peers = {"textbook": "the textbook", "z3": "Z3",
             "warm-start": "a warm start"}
    return [["Script", *(f"Against {name}" for name in peers.values())]] + [
        [script, *(number_span(leads_in(rows, "constraints", script, peer))
                   for peer in peers)]
        for script in ("search", "stream", "chain")]


def few_changes(rows: list[Row]) -> Table:
    grid = grid_of(rows, "few-changes", "times faster")
    counts = sorted({int(count) for row in grid.values() for count in row})
    return [["Jams a step", *(f"{count:,}" for count in counts)]] + [
        [name, *(rounded(row[str(count)].value) if str(count) in row else ""
                 for count in counts)] for name, row in grid.items()]


def mean_and_worst(rows: list[Row], case: str, corner: str,
                   labels: dict[str, str]) -> Table:
    table = [[corner, "Mean", "Worst"]]
    for end, label in labels.items():
        leads = leads_in(rows, case, end=end)
        mean = Lead(geometric_mean([lead.value for lead in leads]))
        table.append([label, mean.number(), min(leads).number()])
    return table


def all_changes(rows: list[Row]) -> Table:
    return mean_and_worst(rows, "all-changes", "Every weight changed", {
        f"{kind} {amount}": f"{amount.capitalize()}, on {name}"
        for kind, name in (("csr", "CSR"),
                           ("adjacency_list", "an `adjacency_list`"))
        for amount in ("a little", "wholly")})


def large(rows: list[Row]) -> Table:
    return mean_and_worst(rows, "large", "Compared", {
        "sweep": "One thread against the sweep",
        "two threads": "Two threads against one"})


def zdo(rows: list[Row]) -> Table:
    grid = over_tarjan(rows)
    table = [["Algorithm and graph", "On the two hub families",
              "On the others", "Wins among the others", "Worst"]]
    for column in next(iter(grid.values())):
        leads = {name: Lead(1 / cells[column].value,
                            "<" in cells[column].bound)
                 for name, cells in grid.items()}
        hubs = [leads.pop(name) for name in grid if has_hub(name)]
        others = [lead.value for lead in leads.values()]
        table.append([
            column, min(hubs).number(), rounded(geometric_mean(others)),
            f"{sum(lead > 1 for lead in others)} of {len(others)}",
            rounded(min(others))])
    return table


def counts(cells: list[Row]) -> Table:
    heading, *_, totals = tables.counts(cells)
    return [heading[1:], totals[1:]]
