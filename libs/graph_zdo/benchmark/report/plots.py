"""Plots in SVG, on log scales."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from html import escape

from results import FIVE, PEERS, Instance, by_family

# Each has one meaning in all figures. The palette is Okabe and Ito's, which
# colour-blind readers can tell apart.
COLOURS = {"adaptive": "#0072b2", "the fastest peer": "#e69f00",
           "the fastest of the five": "#cc79a7",
           "Boost's Bellman-Ford": "#009e73", "zdo": "#d55e00",
           "zdo_bits": "#000000", "pallottino": "#56b4e9",
           "goldberg_radzik": "#c4b800"}
NUMBERINGS = {"given": "vertices numbered as given",
              "permuted": "vertices numbered at random"}
LEFT, PANEL, GAP, TOP, ROW = 130, 350, 40, 80, 17


@dataclass(frozen=True)
class Series:
    label: str
    # The value and whether it is only a bound, or None if nothing is known.
    value_of: Callable[[Instance], tuple[float, bool] | None]


def text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return (f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">'
            f'{escape(words)}</text>')


def line(x1: float, y1: float, x2: float, y2: float, colour: str) -> str:
    return (f'<path d="M{x1:.0f} {y1:.0f}L{x2:.0f} {y2:.0f}" '
            f'stroke="{colour}"/>')


def dot(x: float, y: float, colour: str, is_hollow: bool = False) -> str:
    return (f'<circle cx="{x:.1f}" cy="{y:.0f}" r="4" stroke="{colour}" '
            f'stroke-width="1.5" fill="{"none" if is_hollow else colour}"/>')


def picture(width: int, height: int, parts: list[str]) -> str:
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" '
        f'height="{height}" viewBox="0 0 {width} {height}" '
        'font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>\n"])


def panel(left: int, rows: list[Instance], series: list[Series],
          powers: range) -> Iterator[str]:
    def x_of(power: float) -> float:
        share = (power - powers[0]) / (powers[-1] - powers[0])
        return left + PANEL * min(max(share, 0), 1)

    bottom = TOP + ROW * len(rows)
    yield text(left + PANEL / 2, TOP - 18, NUMBERINGS[rows[0].ids])
    for power in powers:
        yield line(x_of(power), TOP - 8, x_of(power), bottom - 6,
                   "#777" if power == 0 else "#ccc")
        yield text(x_of(power), bottom + 8, f"{10 ** power:g}")
    for index, instance in enumerate(rows):
        y = TOP + ROW * index
        yield line(left, y, left + PANEL, y, "#eee")
        for one in reversed(series):
            if (known := one.value_of(instance)) is not None:
                yield dot(x_of(math.log10(known[0])), y, COLOURS[one.label],
                          known[1])


def dot_plot(title: str, instances: list[Instance], series: list[Series],
             powers: range) -> str:
    """Shows each family's largest instance."""
    panels = [[max((i for i in group if i.ids == ids),
                   key=lambda i: i.arcs)
               for group in by_family(instances).values()]
              for ids in NUMBERINGS]
    width = LEFT + 2 * (PANEL + GAP)
    height = TOP + ROW * len(panels[0]) + 20
    parts = [text(width / 2, 16, title)]
    legend = [(one.label, COLOURS[one.label], False) for one in series]
    for index, (label, colour, is_hollow) in enumerate(
            [*legend, ("at the time cap", "#555", True)]):
        parts += [dot(LEFT + 165 * index, 36, colour, is_hollow),
                  text(LEFT + 165 * index + 10, 40, label, "start")]
    parts += [text(LEFT - 12, TOP + ROW * index + 4, instance.family, "end")
              for index, instance in enumerate(panels[0])]
    for index, rows in enumerate(panels):
        parts += panel(LEFT + index * (PANEL + GAP), rows, series, powers)
    return picture(width, height, parts)


def race_plot(instances: list[Instance]) -> str:
    def best_of(label: str, names: tuple[str, ...]) -> Series:
        return Series(label,
                      lambda i: (i.best(names).passes,
                                 i.best(names).is_capped))

    return dot_plot(
        "Time, in plain passes over the edges (left is faster)", instances,
        [best_of("adaptive", ("adaptive",)),
         best_of("the fastest of the five", FIVE),
         best_of("the fastest peer", PEERS)], range(-1, 5))


def five_plot(instances: list[Instance]) -> str:
    def over_tarjan(name: str) -> Series:
        def ratio(i: Instance) -> tuple[float, bool] | None:
            run, tarjan = i.runs[name], i.runs["tarjan"]
            # Two runs that end at the cap would look like a tie.
            if run.is_capped and tarjan.is_capped:
                return None
            return (run.passes / tarjan.passes,
                    run.is_capped or tarjan.is_capped)

        return Series(name, ratio)

    return dot_plot(
        "Time over that of Tarjan's algorithm (left is faster)", instances,
        [over_tarjan(name) for name in FIVE if name != "tarjan"], range(-3, 3))
