"""Tables on the graphs from real jobs."""

from composed import PARTS, lead_cell
from results import FIVE, PEERS, Instance
from tables import Table, figure

RIVALS = {"Boost": ("boost",), "Fastest peer": PEERS,
          "Best of the five": FIVE}


def each_graph(instances: list[Instance]) -> Table:
    return [["Graph", "Container", "Our ms", *RIVALS]] + [
        [i.family, i.ids, figure(1000 * i.runs["adaptive"].seconds),
         *(lead_cell([i], rivals) for rivals in RIVALS.values())]
        for i in sorted(instances, key=lambda i: i.ids != "csr")
        if "adaptive" in i.runs]


def leads(instances: list[Instance]) -> Table:
    table = [["Real graphs", "Container", "Count", *RIVALS]]
    for container in ("CSR", "adjacency_list"):
        for answer in ("solved", "with a cycle"):
            part = [i for i in instances
                    if PARTS[container](i) and PARTS[answer](i)]
            if part:
                table.append([answer, container, str(len(part)), *(
                    lead_cell(part, rivals) for rivals in RIVALS.values())])
    return table
