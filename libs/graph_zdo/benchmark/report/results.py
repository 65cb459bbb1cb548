"""Reads the benchmark's CSV files."""

import csv
import math
import statistics
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from phrases import Lead

FIVE = ("zdo", "zdo_bits", "tarjan", "pallottino", "goldberg_radzik")
LIBRARIES = ("boost", "lemon", "igraph")
PEERS = (*LIBRARIES, "deque", "sweep", "dijkstra")
# Smaller gaps are within the machine's noise.
LOSS_FACTOR = 1.25
LOSS_SECONDS = 50e-6

Row = dict[str, str]


@dataclass(frozen=True)
class Run:
    """A capped run counts as its cap."""

    seconds: float
    passes: float
    is_capped: bool
    peak_bytes: int


@dataclass
class Instance:
    """A composed one has its shape for family and its seed for parameter."""

    family: str
    parameter: str
    ids: str
    vertices: int
    arcs: int
    row: Row
    runs: dict[str, Run] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.family} {self.parameter}".strip()

    def has_any(self, algorithms: Iterable[str]) -> bool:
        return any(name in self.runs for name in algorithms)

    def best(self, algorithms: Iterable[str]) -> Run:
        return min((self.runs[name] for name in algorithms
                    if name in self.runs), key=lambda run: run.passes)

    def lead_over(self, algorithms: Iterable[str],
                  ours: str = "adaptive") -> float:
        return self.best(algorithms).passes / self.runs[ours].passes

    def lead(self, algorithms: Sequence[str], ours: str = "adaptive") -> Lead:
        return Lead(self.lead_over(algorithms, ours),
                    self.best(algorithms).is_capped)

    def loses_to(self, algorithms: Iterable[str], factor: float) -> bool:
        ours, theirs = self.runs["adaptive"], self.best(algorithms)
        return ours.seconds > max(factor * theirs.seconds,
                                  theirs.seconds + LOSS_SECONDS)


def read_rows(path: Path) -> list[Row]:
    if not path.exists():
        return []
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def read_instances(path: Path) -> list[Instance]:
    found: dict[tuple[str, str, str], Instance] = {}
    for row in read_rows(path):
        key = ((row["shape"], row["seed"], row["numbering"]) if "seed" in row
               else (row["family"], row["parameter"], row["ids"])
               if "ids" in row else (row["family"], "", row["container"]))
        instance = found.setdefault(
            key, Instance(*key, int(row["vertices"]), int(row["arcs"]), row))
        instance.runs[row["algorithm"]] = Run(
            float(row["seconds"]), float(row["passes"]),
            row["bound"] == "at least", int(row["peak_bytes"]))
    return list(found.values())


def geometric_mean(values: Sequence[float]) -> float:
    return math.exp(sum(map(math.log, values)) / len(values))


def raced(instances: list[Instance], rivals: Sequence[str]) -> list[Instance]:
    return [i for i in instances if "adaptive" in i.runs and i.has_any(rivals)]


def mean_lead(instances: list[Instance], rivals: Sequence[str],
              ours: str = "adaptive") -> Lead:
    """One rival that was stopped makes it a lower bound."""
    leads = [i.lead(rivals, ours) for i in raced(instances, rivals)]
    return Lead(geometric_mean([lead.value for lead in leads]),
                any(lead.is_capped for lead in leads))


def median_lead(instances: list[Instance], rivals: Sequence[str],
                ours: str = "adaptive") -> Lead:
    """So does one that was stopped at or below the middle."""
    leads = sorted(i.lead(rivals, ours) for i in raced(instances, rivals))
    return Lead(statistics.median(lead.value for lead in leads),
                any(lead.is_capped for lead in leads[:len(leads) // 2 + 1]))


def by_family(instances: Iterable[Instance]) -> dict[str, list[Instance]]:
    groups: dict[str, list[Instance]] = {}
    for instance in instances:
        groups.setdefault(instance.family, []).append(instance)
    return groups
