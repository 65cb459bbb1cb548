"""The README's picture and figures."""

import math
from collections.abc import Iterator

from manual_tables import by_answer, mean_and_median, worst_loss
from phrases import rounded
from plots import COLOURS, dot, line, picture, text
from results import PEERS, Instance, median_lead

# A star marks real data with a made-up job or weights.
JOBS = {
    "battery": "storing electricity*",
    "changepoint": "change points in share prices*",
    "cloud": "matching laser scans*",
    "commits": "dates in Git's history",
    "contour": "a contour in an image*",
    "crew": "pricing airline crews*",
    "fx": "currency trades in hindsight*",
    "game": "strategies in a parity game*",
    "grid": "prices in a power grid*",
    "hmm": "aligning a protein",
    "layers": "layers for a drawing*",
    "mesh": "flow on a scanned surface*",
    "pangenome": "aligning to a pangenome*",
    "slam": "a robot's headings*",
    "sta": "clock skew in a circuit",
    "tennis": "rating tennis players*",
    "terrain": "electric vehicle on terrain*",
    "tramp": "a ship's round trip*",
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
        for names, colour in zip(RIVALS.values(), COLOURS):
            lead = graph.lead(names)
            yield dot(x_of(lead.value), y, colour, lead.is_capped)


def plot(real: list[Instance]) -> str:
    parts = [text(8, 16, "How many times as fast the adaptive solver is "
                  "(right is better)", "start")]
    legend = [(f"against {name}", colour, False)
              for name, colour in zip(RIVALS, COLOURS)]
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


def gain(unseen: list[Instance]) -> str:
    solved = by_answer(unseen)["No negative cycle"]
    return (f"On {len(solved)} real graphs that it was not tuned on, the "
            f"median call is then {median_lead(solved, ('boost',))}.\n")


def figures(unseen: list[Instance]) -> str:
    solved = by_answer(unseen)["No negative cycle"]
    rows = [["Ours", "Against", "Mean", "Median"], ["---"] * 4]
    rows += [[name, rival, *mean_and_median(solved, names, ours)]
             for name, ours, rival, names in (
        ("Adaptive", "adaptive", "Boost's Bellman-Ford", ("boost",)),
        ("Adaptive", "adaptive", "The fastest peer", PEERS),
        ("ZDO", "zdo", "Boost's Bellman-Ford", ("boost",)),
        ("ZDO", "zdo", "Tarjan's algorithm", ("tarjan",)))]
    return ("".join(f"| {' | '.join(row)} |\n" for row in rows)
            + f"\nThe adaptive solver's worst loss to a peer, on all "
            f"{len(unseen)} graphs: {worst_loss(unseen, PEERS)}.\n")
