"""Tables on the problems that are composed from seeds."""

from collections.abc import Callable

from results import FIVE, LOSS_FACTOR, PEERS, Instance, mean_lead, raced
from tables import Table, bounded_figure, figure

Test = Callable[[Instance], bool]

# Whom the adaptive solver is held against, and by how much it may lose.
BOUNDS = (("fastest peer", PEERS, LOSS_FACTOR), ("best of the five", FIVE, 2))


def having(column: str, value: str) -> Test:
    return lambda i: i.row[column] == value


PARTS: dict[str, Test] = {
    "all": lambda i: True,
    "solved": having("answer", "solved"),
    "with a cycle": having("answer", "cycle"),
    "CSR": having("container", "csr"),
    "adjacency_list": having("container", "adjacency_list"),
}


def lead_cell(instances: list[Instance], rivals: tuple[str, ...]) -> str:
    if not raced(instances, rivals):
        return "none"
    return bounded_figure(mean_lead(instances, rivals))


def by_seeds(instances: list[Instance]) -> dict[str, list[Instance]]:
    groups = {seeds: list(filter(having("seeds", seeds), instances))
              for seeds in dict.fromkeys(i.row["seeds"] for i in instances)}
    return groups | ({"all": instances} if len(groups) > 1 else {})


def leads(instances: list[Instance]) -> Table:
    table = [["Seeds", "Problems", "Count", "Boost", "Dijkstra",
              "Fastest peer", "Best of the five"]]
    for seeds, group in by_seeds(instances).items():
        for label, test in PARTS.items():
            part = list(filter(test, group))
            table.append([seeds, label, str(len(part)), *(
                lead_cell(part, rivals)
                for rivals in (("boost",), ("dijkstra",), PEERS, FIVE))])
    return table


def losses(instances: list[Instance]) -> Table:
    table = [["Seeds", "Against", "Losses", "With a cycle",
              "Worst, in times as long"]]
    for seeds, group in by_seeds(instances).items():
        lists = list(filter(PARTS["adjacency_list"], group))
        for part, (label, rivals, factor) in (
                *((group, bound) for bound in BOUNDS),
                (lists, ("Boost on an adjacency_list", ("boost",),
                         LOSS_FACTOR))):
            ran = raced(part, rivals)
            lost = [i for i in ran if i.loses_to(rivals, factor)]
            worst = min(lost, key=lambda i: i.lead_over(rivals), default=None)
            table.append([
                seeds, f"{label}, by over {factor}",
                f"{len(lost)} of {len(ran)}",
                str(sum(map(PARTS["with a cycle"], lost))),
                "none" if worst is None else
                f"{figure(1 / worst.lead_over(rivals))} "
                f"({worst.family}, seed {worst.parameter})"])
    return table
