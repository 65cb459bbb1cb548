"""Keeps the programs, signatures and figures in the pages true to their
sources. A git host does not expand includes, so the pages hold copies."""

import argparse
import re
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# A copy lies between "copy KIND ARGUMENTS" and "end copy", both in comments.
COPY = re.compile(
    r"^(?P<open>(?://|<!--) copy (?P<words>[\w .-]+?)(?: -->)?\n)"
    r".*?^(?P<close>(?://|<!--) end copy)", re.MULTILINE | re.DOTALL)

# The reference explains these names once.
SHORT_NAMES = {
    "label_correcting::detail::edge_type<Graph>": "Edge",
    "label_correcting::detail::vertex_of<Graph>": "Vertex",
    "label_correcting::detail::map_value<PredecessorMap>": "Vertex",
    "typename property_traits<PredecessorMap>::value_type": "Vertex",
}


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def listing(code: str) -> str:
    return f"[source,cpp]\n----\n{code}----\n"


def program(name: str) -> str:
    code = read(ROOT / "example" / f"{name}.cpp")
    return code[code.index("#include"):]


def wrapped(line: str) -> str:
    """Breaks it only after commas."""
    pieces = [piece.replace(" ", "\0") for piece in line.split(", ")]
    return textwrap.fill(", ".join(pieces), 96, subsequent_indent="    ",
                         break_long_words=False).replace("\0", " ") + "\n"


def laid_out(declaration: str) -> str:
    text = re.sub(r"(?<=[(<]) ", "", " ".join(declaration.split()))
    for long, short in SHORT_NAMES.items():
        text = text.replace(long, short)
    if not text.startswith("template"):
        return wrapped(text.removeprefix("inline ") + ";")
    parameters, rest = text.split("> ", 1)
    return wrapped(parameters + ">") + wrapped(rest + ";")


def signatures(name: str) -> list[str]:
    """Leaves out the overloads that only forward, or only give an error."""
    graph = ROOT / "boost" / "graph"
    headers = [*graph.glob("*.hpp"), *graph.glob("label_correcting/*.hpp")]
    found = [laid_out(declaration) for header in sorted(headers)
             for declaration in re.findall(
                 r"^((?:template|inline) [^;]*?\))\n\{", read(header), re.M)
             if re.search(rf"\b{name}\(", declaration)
             and not re.search(r"\.\.\.|enable_if", declaration)]
    if not found:
        sys.exit(f"No public header declares {name}.")
    return found


def stock_forms(name: str) -> list[str]:
    named = "bgl_named_params<P, T, R> params"
    return [laid_out(f"template <{types}> bool {name}({parameters})")
            for types, parameters in (
        ("class Graph, class Size, class WeightMap, class PredecessorMap, "
         "class DistanceMap, class Combine, class Compare, "
         "class BellmanFordVisitor",
         "Graph&& g, Size N, WeightMap weight, PredecessorMap pred, "
         "DistanceMap distance, Combine combine, Compare compare, "
         "BellmanFordVisitor visitor"),
        ("class Graph, class Size, class P, class T, class R",
         f"Graph&& g, Size N, {named}"),
        ("class Graph, class Size", "Graph&& g, Size N"),
        ("class VertexListGraph, class P, class T, class R",
         f"VertexListGraph&& g, {named}"))]


def source_of(words: list[str], page: str, figures: Path) -> str:
    match words:
        case ["example", name]:
            output = read(ROOT / "example" / "output" / f"{name}.txt")
            return (listing(program(name))
                    + f"\nIt prints:\n\n....\n{output}....\n")
        case ["program", name]:
            return f"```cpp\n{program(name)}```\n"
        case ["signatures", *names]:
            return "Declared as:\n\n" + listing("\n".join(
                one for name in names for one in signatures(name)))
        case ["solver", name]:
            return ("The short form:\n\n" + listing(*signatures(name))
                    + "\nThe four forms of `bellman_ford_shortest_paths`:\n\n"
                    + listing("\n".join(stock_forms(name))))
        case ["figure", name]:
            return read(figures / name)
        case ["facts"]:
            facts = read(figures / "facts.adoc").splitlines(keepends=True)
            return "".join(fact for fact in facts
                           if "{" + fact.split(":")[1] + "}" in page)
    sys.exit(f"Unknown copy: {' '.join(words)}")


def refreshed(page: str, figures: Path) -> str:
    return COPY.sub(
        lambda copy: copy["open"]
        + source_of(copy["words"].split(), page, figures) + copy["close"],
        page)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("figures", type=Path,
                        help="the folder that the benchmark's report wrote")
    parser.add_argument("--refresh", action="store_true",
                        help="rewrite the stale files, instead of failing")
    given = parser.parse_args()

    wanted = {page: refreshed(read(page), given.figures)
              for page in [ROOT / "README.md", *ROOT.glob("doc/**/*.adoc")]}
    wanted |= {ROOT / "doc" / "figures" / plot.name: read(plot)
               for plot in given.figures.glob("*.svg")}
    stale = [path for path, text in wanted.items()
             if not path.exists() or read(path) != text]
    if stale and not given.refresh:
        sys.exit("Out of date, which doc/run --refresh mends: " + ", ".join(
            str(path.relative_to(ROOT)) for path in stale))
    for path in stale:
        path.write_text(wanted[path], encoding="utf-8")


if __name__ == "__main__":
    main()
