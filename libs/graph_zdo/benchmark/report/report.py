"""Sums up a folder of the benchmark's CSV files."""

import argparse
from pathlib import Path

import case_tables
import composed
import manual
import manual_tables
import real
import tables
from results import read_instances, read_rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--manual", type=Path, metavar="FOLDER",
        help="write the manual's figures there instead; needs a full run")
    given = parser.parse_args()
    if given.manual is not None:
        manual.write(given.folder, given.manual)
        return

    instances = read_instances(given.folder / "times.csv")
    generated = read_instances(given.folder / "composed.csv")
    cases = read_rows(given.folder / "cases.csv")
    summary = [
        *(table(read_instances(given.folder / name))
          for name in ("real.csv", "unseen.csv")
          for table in (real.each_graph, real.leads)),
        composed.leads(generated), composed.losses(generated),
        tables.counts(read_rows(given.folder / "counts.csv")),
        manual_tables.the_five(instances),
        tables.cases(cases), case_tables.zdo(cases),
        case_tables.least_mean(cases), case_tables.constraints(cases),
        case_tables.growth(cases),
        *(case_tables.leads_by_column(cases, case, f"Times faster, {case}")
          for case in ("few-changes", "all-changes", "large", "all-pairs",
                       "index")),
        tables.leads(instances), tables.losses(instances)]
    print("\n".join(tables.as_text(table) for table in summary
                    if len(table) > 1), end="")


if __name__ == "__main__":
    main()
