"""The figures that the manual's sentences name, as AsciiDoc attributes."""

from case_tables import grid_of, means
from manual_tables import leads_in
from phrases import Lead, duration, lead_span, rounded, span
from results import FIVE, Row, geometric_mean

Facts = dict[str, str]


def values_in(rows: list[Row], case: str, quantity: str,
              part: str = "") -> list[float]:
    """Those of the subjects that contain the part."""
    return [float(row["value"]) for row in rows if row["case"] == case
            and row["quantity"] == quantity and part in row["subject"]]


def on_least_mean(rows: list[Row]) -> Facts:
    leads = [min(cells.values()).value for cells in
             grid_of(rows, "least-mean", "times faster").values()]
    return {"least-mean-count": str(len(leads)),
            "least-mean": str(Lead(geometric_mean(leads))),
            "least-mean-worst": str(Lead(min(leads)))}


def on_strategies(rows: list[Row]) -> Facts:
    grid = grid_of(rows, "strategies", "times as long")
    facts = {}
    for name, mean in means(grid).items():
        worst = max(cells[name] for cells in grid.values() if name in cells)
        facts[f"without-{name}"] = (
            f"{mean.value:.2f}, and {'over ' * bool(worst.bound)}"
            + rounded(worst.value))
    return facts


def on_cases(rows: list[Row]) -> Facts:
    def leads(case: str, start: str = "", end: str = "") -> str:
        return lead_span(leads_in(rows, case, start, end))

    def values(case: str, quantity: str) -> str:
        return span(values_in(rows, case, quantity))

    small = "small-lists"
    growths = values_in(rows, "growth", "times as long")
    return {
        "tiny-csr": leads("tiny", end="csr"),
        "tiny-list": leads("tiny", end="adjacency_list"),
        "small": lead_span(Lead(1 / share) for share in values_in(
            rows, small, "of the stock function's time")),
        "small-losses": values(small, "take over 1.25 times as long"),
        "small-worst": str(Lead(1 / max(
            values_in(rows, small, "of its time at worst")))),
        "awkward": leads("awkward"),
        "drop-in": leads("drop-in", end="adaptive adjacency_list"),
        "checks": rounded(max(values_in(rows, "checks", "percent more time"))),
        "compile-adaptive": leads("compile", "adaptive"),
        "compile-five": lead_span(lead for name in FIVE for lead in
                                  leads_in(rows, "compile", end=name)),
        "growth-mean": rounded(geometric_mean(growths)),
        "growth-worst": rounded(max(growths)),
        "routes": leads("routes"),
        "constraint-memory": values("constraints", "kB of memory"),
        "market": leads("market"),
        "watcher": leads("watcher"),
        "watcher-time": duration(*values_in(rows, "watcher", "our seconds")),
        "k-paths": values("k-shortest", "solves for paths"),
        "k-walks": values("k-shortest", "solves for walks"),
        "k-igraph": leads("k-shortest", end=" 1000 paths"),
        "k-igraph-few": leads("k-shortest", end=" 3 paths"),
        "k-paths-memory": values("k-shortest", "MB for paths"),
        "k-walks-memory": values("k-shortest", "MB for walks"),
        "quotes": leads("quotes"),
        "dynamic-set-up": values("all-changes", "fresh solves to set up"),
        "dynamic-idle": values("dynamic-costs",
                               "nanoseconds with nothing changed"),
        "dynamic-memory": values("dynamic-costs", "kB of memory"),
        "all-pairs": leads("all-pairs", "one"),
        "two-threads": leads("all-pairs", "two"),
        "unbounded": values("unbounded", "nanoseconds per cycle"),
        "reader": values("reader", "megabytes per second"),
        "edge-list": values("edge-list", "megabytes per second"),
        "hub": leads("hub", "bad-gor", " 100000"),
        "hub-time": values("hub", "ns an arc"),
    }
