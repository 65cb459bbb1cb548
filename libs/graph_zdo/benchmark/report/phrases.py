"""Figures in words, to the two digits that the timings can bear."""

from collections.abc import Iterable
from typing import NamedTuple


def rounded(value: float) -> str:
    short = float(f"{value:.2g}")
    return f"{short:,.0f}" if short >= 10 else f"{short:g}"


def span(values: Iterable[float]) -> str:
    ordered = sorted(values)
    return " to ".join(dict.fromkeys(map(rounded, (ordered[0], ordered[-1]))))


def duration(seconds: float) -> str:
    if seconds < 1e-3:
        return f"{rounded(1e6 * seconds)} µs"
    if seconds < 1:
        return f"{rounded(1000 * seconds)} ms"
    return f"{rounded(seconds)} s"


class Lead(NamedTuple):
    """Another's time over ours."""

    value: float
    # The other was stopped, so the true value is greater.
    is_capped: bool = False

    def number(self) -> str:
        """For a table, where all must run one way."""
        return ">" * self.is_capped + rounded(self.value)

    def __str__(self) -> str:
        if rounded(max(self.value, 1 / self.value)) == "1":
            return "at least as fast" if self.is_capped else "about as fast"
        if self.value > 1:
            return (("over " if self.is_capped else "")
                    + f"{rounded(self.value)} times as fast")
        return (("under " if self.is_capped else "")
                + f"{rounded(1 / self.value)} times as slow")


def lead_span(leads: Iterable[Lead]) -> str:
    ordered = sorted(leads)
    worst, best = str(ordered[0]), str(ordered[-1])
    if worst == best:
        return worst
    for unit in (" times as fast", " times as slow"):
        ends = [end.replace("about as fast", "1" + unit)
                for end in (worst, best)]
        if all(end.endswith(unit) for end in ends):
            low, high = ends if "fast" in unit else reversed(ends)
            return f"{low.removesuffix(unit)} to {high}"
    return f"at worst {worst}, and at best {best}"
