"""The README's picture and figures."""

import math
from collections.abc import Iterator

from manual_tables import (by_answer, leads_in, mean_and_median,
                           mean_median_worst)
from phrases import rounded
from plots import COLOURS, dot, line, picture, text
from results import PEERS, Instance, Row, median_lead

# A star marks real data with a made-up job or weights.
JOBS = {
    "barter": "trading board games*",
    "battery": "storing electricity*",
    "cache": "caching in hindsight*",
    "changepoint": "change points in share prices*",
    "cloud": "matching laser scans*",
    "commits": "dates in Git's history",
    "contour": "a contour in an image*",
    "crew": "pricing airline crews*",
    "dex": "arbitrage among token pools*",
    "fx": "currency trades in hindsight*",
    "game": "strategies in a parity game*",
    "genealogy": "dates in a family tree*",
    "grid": "prices in a power grid*",
    "hmm": "aligning a protein",
    "layers": "layers for a drawing*",
    "match": "pairing patients*",
    "mesh": "flow on a scanned surface*",
    "nmr": "distances in a protein*",
    "pangenome": "aligning to a pangenome*",
    "pricing": "pricing deliveries*",
    "retime": "retiming a circuit*",
    "review": "assigning reviewers",
    "road": "electric bus on roads*",
    "slam": "a robot's headings*",
    "sta": "clock skew in a circuit",
    "tennis": "rating tennis players*",
    "terrain": "electric vehicle on terrain*",
    "trace": "a program's critical path*",
    "train": "a train timetable",
    "tramp": "a ship's round trip*",
    "water": "California's water*",
    "wfst": "a text transducer",
}
RIVALS = {"Boost's Bellman-Ford": ("boost",), "the fastest peer": PEERS}
LEFT, DECADE, ROW, POWERS = 370, 80, 17, 5


def job_name(graph: Instance) -> str:
    job = next((name for start, name in JOBS.items()
                if graph.family.startswith(start)), graph.family)
    edges = (f"{rounded(graph.arcs / 1e6)} million" if graph.arcs >= 1e6
             else rounded(graph.arcs))
    return f"{job}, {edges} edges"


def x_of(lead: float) -> float:
    return LEFT + DECADE * min(max(math.log10(lead), -0.5), POWERS + 0.3)


def section(top: int, title: str, graphs: list[Instance]) -> Iterator[str]:
    bottom = top + ROW * len(graphs) + 8
    yield f'<g font-weight="bold">{text(LEFT - 50, top, title, "end")}</g>'
    for power in range(POWERS + 1):
        x = x_of(10 ** power)
        yield line(x, top + 6, x, bottom, "#ccc" if power else "#555")
        yield text(x, top, f"{10 ** power:,}" if power else "a tie")
    for index, graph in enumerate(
            sorted(graphs, key=lambda i: -i.lead_over(PEERS)), 1):
        y = top + ROW * index
        yield text(LEFT - 50, y + 4, job_name(graph), "end")
        yield line(x_of(0.1), y, x_of(math.inf), y, "#eee")
        for name, names in RIVALS.items():
            lead = graph.lead(names)
            yield dot(x_of(lead.value), y, COLOURS[name], lead.is_capped)


def plot(real: list[Instance]) -> str:
    parts = [text(8, 16, "How many times as fast the adaptive solver is "
                  "(right is better)", "start")]
    legend = [(f"against {name}", COLOURS[name], False) for name in RIVALS]
    for index, (label, colour, is_hollow) in enumerate(
            [*legend, ("that rival was stopped, so at least", "#555", True)]):
        parts += [dot(14 + 230 * index, 34, colour, is_hollow),
                  text(24 + 230 * index, 38, label, "start")]
    top = 66
    for title, graphs in by_answer(real).items():
        parts += section(top, title, graphs)
        top += ROW * len(graphs) + 34
    parts.append(text(8, top - 4, "* Real data, with weights or a job that "
                      "are made up.", "start"))
    return picture(int(x_of(math.inf)) + 12, top + 6, parts)


def gain(unseen: list[Instance], cases: list[Row]) -> str:
    solved = by_answer(unseen)["No negative cycle"]
    pairs = mean_median_worst(leads_in(cases, "all-pairs", end="unseen"))
    return ("On real graphs that nothing was tuned on, the median call is "
            f"then {median_lead(solved, ('boost',))} for one source, and "
            f"{pairs[1]} times as fast for all pairs.\n")


def figures(unseen: list[Instance], cases: list[Row]) -> str:
    solved = by_answer(unseen)["No negative cycle"]
    rows = [["Ours", "Against", "Graphs", "Mean", "Median", "Worst"],
            ["---"] * 6]
    rows += [[name, rival, str(len(solved)),
              *mean_and_median(solved, names, ours),
              min(i.lead(names, ours) for i in solved).number()]
             for name, ours, rival, names in (
        ("Adaptive", "adaptive", "Boost's Bellman-Ford", ("boost",)),
        ("Adaptive", "adaptive", "The fastest peer", PEERS),
        ("ZDO", "zdo", "Boost's Bellman-Ford", ("boost",)),
        ("ZDO", "zdo", "Tarjan's algorithm", ("tarjan",)))]
    for name, case, rival in (
            ("All pairs", "all-pairs", "Boost's Johnson or Floyd-Warshall"),
            ("The index, once prepared", "index",
             "Dijkstra's algorithm, stopped at the target")):
        leads = leads_in(cases, case, end="unseen")
        rows.append([name, rival, str(len(leads)), *mean_median_worst(leads)])
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)
