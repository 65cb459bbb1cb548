"""Writes all of the manual's figures, for doc/run to put in place."""

from pathlib import Path

import headline
import manual_facts
import manual_tables
import plots
from results import FIVE, read_instances, read_rows
from tables import as_asciidoc


def write(results: Path, folder: Path) -> None:
    untuned = read_instances(results / "composed.csv")
    timed = read_instances(results / "times.csv")
    real = read_instances(results / "real.csv")
    cases = read_rows(results / "cases.csv")
    unseen = read_instances(results / "unseen.csv")
    on_csr = [i for i in unseen if i.ids == "csr"]
    # A graph from a file has no parameter.
    families = [i for i in timed if i.parameter]
    with_five = [i for i in families if i.has_any(FIVE)]

    tables = {
        "untuned": manual_tables.standings(untuned),
        "unseen": manual_tables.standings(on_csr, tuple(manual_tables.RIVALS)),
        "unseen-lists": manual_tables.standings(
            [i for i in unseen if i.ids != "csr"]),
        "each-solver": manual_tables.each_solver(on_csr),
        "real": manual_tables.standings([i for i in real if i.ids == "csr"]),
        "families": manual_tables.standings(families),
        "constraints": manual_tables.constraints(cases),
        "few-changes": manual_tables.few_changes(cases),
        "all-changes": manual_tables.all_changes(cases),
        "all-pairs": manual_tables.all_pairs(cases),
        "index": manual_tables.index(cases),
        "large": manual_tables.large(cases),
        "zdo": manual_tables.zdo(cases),
        "counts": manual_tables.counts(read_rows(results / "counts.csv")),
    }
    facts = (manual_facts.on_least_mean(cases) | manual_facts.on_cases(cases)
             | manual_facts.on_pairs(cases))
    files = {
        **{f"{name}.adoc": as_asciidoc(rows) for name, rows in tables.items()},
        "facts.adoc": "".join(f":{name}: {words}\n"
                              for name, words in facts.items()),
        "headline.md": headline.figures(on_csr, cases),
        "gain.md": headline.gain(on_csr, cases),
        "headline.svg": headline.plot(on_csr),
        "race.svg": plots.race_plot(with_five),
        "five.svg": plots.five_plot(with_five),
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_text(content, encoding="utf-8")
