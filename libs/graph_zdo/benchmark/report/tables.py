"""Tables of the results. The first row of each is its heading."""

from collections import Counter

from phrases import Lead
from results import (FIVE, LIBRARIES, PEERS, Instance, Row,
                     mean_lead, raced)

Table = list[list[str]]

RIVALS = {"Boost": ("boost",), "LEMON": ("lemon",), "igraph": ("igraph",),
          "fastest of those": LIBRARIES, "deque": ("deque",),
          "fastest peer": PEERS, "best of the five": FIVE}

# Quantities of cases.csv that other rows sum up.
DETAILS = ("our seconds", "other seconds")


def figure(value: float) -> str:
    return f"{value:.0f}" if value >= 100 else f"{value:.3g}"


def bounded_figure(lead: Lead) -> str:
    return "over " * lead.is_capped + figure(lead.value)


def leads(instances: list[Instance]) -> Table:
    table = [["Adaptive against", "Times faster", "Given ids", "Permuted ids",
              "Capped", "Lost", "Worst"]]
    for label, rivals in RIVALS.items():
        ran = raced(instances, rivals)
        if not ran:
            continue
        means = [mean_lead([i for i in ran if ids in (i.ids, "all")], rivals)
                 for ids in ("all", "given", "permuted")]
        worst = min(ran, key=lambda i: i.lead_over(rivals))
        table.append([
            label, *map(bounded_figure, means),
            f"{sum(i.best(rivals).is_capped for i in ran)} of {len(ran)}",
            str(sum(i.lead_over(rivals) < 1 for i in ran)),
            f"{worst.lead_over(rivals):.2f} ({worst.name}, {worst.ids})"])
    return table


def losses(instances: list[Instance]) -> Table:
    """Where a peer is 2 times faster, or one of the five."""
    return [["Instance", "Ids", "Against", "Times slower"]] + [
        [i.name, i.ids, label, figure(1 / i.lead_over(RIVALS[label]))]
        for label in ("fastest peer", "best of the five")
        for i in instances
        if i.has_any(RIVALS[label]) and "adaptive" in i.runs
        and i.loses_to(RIVALS[label], 2)]


def agreement(cell: Row) -> str:
    if not cell["thesis"]:
        return "Blank in the thesis"
    if not cell["ours"]:
        return "Capped here"
    ours, thesis = float(cell["ours"]), float(cell["thesis"])
    if abs(ours - thesis) < 0.0005:
        return "Exact"
    return "Within 5%" if abs(ours - thesis) <= 0.05 * thesis else "Further"


def counts(cells: list[Row]) -> Table:
    kinds = ["Exact", "Within 5%", "Further", "Capped here",
             "Blank in the thesis"]
    tally = Counter((family, agreement(cell)) for cell in cells
                    for family in (cell["family"], "all"))
    families = dict.fromkeys(cell["family"] for cell in cells)
    return [["Family", *kinds]] + [
        [family, *(str(tally[family, kind]) for kind in kinds)]
        for family in [*families, "all"] if cells]


def cases(rows: list[Row]) -> Table:
    def result(row: Row) -> str:
        value, is_capped = float(row["value"]), row["bound"] == "at least"
        if row["quantity"] == "times faster":
            return str(Lead(value, is_capped))
        return "at least " * is_capped + f"{figure(value)} {row['quantity']}"

    return [["Case", "Subject", "Figure"]] + [
        [row["case"], row["subject"], result(row)] for row in rows
        if row["quantity"] not in DETAILS and ";" not in row["subject"]]


def as_text(table: Table) -> str:
    widths = [max(map(len, column)) for column in zip(*table)]
    return "".join("  ".join(map(str.ljust, row, widths)).rstrip() + "\n"
                   for row in table)


def as_asciidoc(table: Table) -> str:
    rows = "".join("|" + " |".join(row) + "\n" for row in table)
    return f"[%header%autowidth]\n|===\n{rows}|===\n"
