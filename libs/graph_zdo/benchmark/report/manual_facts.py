"""The figures that the manual's sentences name, as AsciiDoc attributes."""

from case_tables import grid_of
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


def on_pairs(rows: list[Row]) -> Facts:
    def on_real(case: str, quantity: str) -> list[float]:
        return [value for part in (";real", ";unseen")
                for value in values_in(rows, case, quantity, part)]

    def on_road(quantity: str) -> float:
        return values_in(rows, "index", quantity, "new-york")[0]

    return {
        "pairs-fill": span(on_real("all-pairs", "times the fill")),
        "pairs-threads": rounded(geometric_mean(
            on_real("all-pairs", "gain of two threads"))),
        "index-time": duration(on_road("our seconds")),
        "index-distance": rounded(on_road("times faster")),
        "index-path": rounded(on_road("times faster for a path")),
        "index-table": rounded(on_road("times faster as a table")),
        "index-set-up": rounded(on_road("questions to prepare")),
        "index-memory": rounded(on_road("MB")),
        "index-searches": span(on_real("index", "whole searches to prepare")),
        "index-near": span(values_in(rows, "index", "microseconds when near")),
    }


def on_cases(rows: list[Row]) -> Facts:
    def leads(case: str, start: str = "", end: str = "") -> str:
        return lead_span(leads_in(rows, case, start, end))

    def values(case: str, quantity: str) -> str:
        return span(values_in(rows, case, quantity))

    small = "small-lists"
    series = leads_in(rows, "series")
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
        "compile-adaptive": leads("compile", "adaptive"),
        "compile-five": lead_span(lead for name in FIVE for lead in
                                  leads_in(rows, "compile", end=name)),
        "size-adaptive": span(values_in(rows, "compile", "kB more", "adapt")),
        "size-five": span(size for name in FIVE for size in
                          values_in(rows, "compile", "kB more", name)),
        "series-count": str(len(series)),
        "series-losses": str(sum(lead.value < 1 / 5 for lead in series)),
        "series-worst": str(min(series)),
        "growth-mean": rounded(geometric_mean(growths)),
        "growth-worst": rounded(max(growths)),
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
    }
