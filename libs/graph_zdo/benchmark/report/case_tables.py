"""Tables for the cases whose subjects have the form "row;column"."""

from collections import defaultdict
from typing import NamedTuple

from results import Row, geometric_mean
from tables import Table, figure


class Cell(NamedTuple):
    value: float
    # ">" or "<" if a run was capped.
    bound: str = ""

    def __str__(self) -> str:
        return self.bound + figure(self.value)


Grid = dict[str, dict[str, Cell]]


def grid_of(rows: list[Row], case: str, quantity: str) -> Grid:
    grid: Grid = defaultdict(dict)
    for row in rows:
        if row["case"] == case and row["quantity"] == quantity:
            name, column = row["subject"].split(";")
            grid[name][column] = Cell(
                float(row["value"]), ">" if row["bound"] == "at least" else "")
    return grid


def means(grid: Grid) -> dict[str, Cell]:
    columns = defaultdict(list)
    for cells in grid.values():
        for column, cell in cells.items():
            columns[column].append(cell)
    return {column: Cell(geometric_mean([cell.value for cell in cells]),
                         max(cell.bound for cell in cells))
            for column, cells in columns.items()}


def with_means(corner: str, grid: Grid, further: Grid) -> Table:
    columns = list(means(grid))
    rows = {**grid, "Geometric mean": means(grid), **further} if grid else {}
    return [[corner, *columns]] + [
        [name, *(str(cells.get(column, "")) for column in columns)]
        for name, cells in rows.items()]


def has_hub(subject: str) -> bool:
    return subject.split()[0] in ("star", "bad-gor")


def over_tarjan(rows: list[Row]) -> Grid:
    """The times of ZDO and ZDO-Bits over Tarjan's."""
    tarjan = grid_of(rows, "zdo", "seconds of tarjan")
    grid: Grid = defaultdict(dict)
    for solver in ("zdo", "zdo_bits"):
        ours = grid_of(rows, "zdo", f"seconds of {solver}")
        for name, cells in ours.items():
            for kind, cell in cells.items():
                other = tarjan[name][kind]
                grid[name][f"{solver}, {kind}"] = Cell(
                    cell.value / other.value,
                    cell.bound + ("<" if other.bound else ""))
    return grid


def zdo(rows: list[Row]) -> Table:
    grid = over_tarjan(rows)
    ordinary = {name: grid[name] for name in grid if not has_hub(name)}
    return with_means("Family", grid,
                      {"The same without star and bad-gor": means(ordinary)})


def constraints(rows: list[Row]) -> Table:
    grid = grid_of(rows, "constraints", "times faster")
    return with_means("Script and variables", grid, {})


def least_mean(rows: list[Row]) -> Table:
    grid = grid_of(rows, "least-mean", "times faster")
    for cells in grid.values():
        cells["the faster of them"] = min(cells.values())
    return with_means("Graph", grid, {})


def leads_by_column(rows: list[Row], case: str, corner: str) -> Table:
    return with_means(corner, grid_of(rows, case, "times faster"), {})


def growth(rows: list[Row]) -> Table:
    return with_means("Growth from n to 10n",
                      grid_of(rows, "growth", "times as long"), {})
