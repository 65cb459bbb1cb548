"""Sums up a folder of the benchmark's CSV files."""

import argparse
from pathlib import Path

import case_tables
import composed
import plots
import tables
from results import FIVE, read_instances, read_rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--manual", type=Path, metavar="FOLDER",
        help="write the manual's tables and plots there; needs a full run")
    given = parser.parse_args()

    instances = read_instances(given.folder / "times.csv")
    unseen = read_instances(given.folder / "composed.csv")
    cases = read_rows(given.folder / "cases.csv")
    summary = {
        "composed": composed.leads(unseen),
        "composed_losses": composed.losses(unseen),
        "counts": tables.counts(read_rows(given.folder / "counts.csv")),
        "five": tables.the_five(instances),
        "cases": tables.cases(cases),
        "zdo": case_tables.zdo(cases),
        "least_mean": case_tables.least_mean(cases),
        "constraints": case_tables.constraints(cases),
        "leads": tables.leads(instances),
        "large_leads": tables.leads([i for i in instances if i.arcs > 5e6]),
        "losses": tables.losses(instances),
    }
    if given.manual is None:
        print("\n".join(tables.as_text(table) for table in summary.values()
                        if len(table) > 1), end="")
        return

    summary["instances"] = tables.each_instance(instances)
    files = {f"{name}.adoc": tables.as_asciidoc(table)
             for name, table in summary.items()}
    with_five = [i for i in instances if i.has_any(FIVE)]
    files["race.svg"] = plots.race_plot(with_five)
    files["five.svg"] = plots.five_plot(with_five)
    given.manual.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (given.manual / name).write_text(content, encoding="utf-8")


if __name__ == "__main__":
    main()
