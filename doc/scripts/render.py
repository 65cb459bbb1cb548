"""Renders the manual as one page, and each page as a git host would. A warning
or a dead link fails it."""

import argparse
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

DOC = Path(__file__).resolve().parents[1]
INDEX = DOC / "index.adoc"
ASCIIDOCTOR = ["asciidoctor", "--verbose", "--failure-level=INFO",
               "-a", "attribute-missing=warn"]
BOOK = ["doctype=book", "toc=left", "toclevels=2", "sectanchors", "data-uri",
        "webfonts!", "nofooter", "source-highlighter=rouge"]


def pages_in_order() -> list[Path]:
    contents = INDEX.read_text(encoding="utf-8").split("[#contents]")[1]
    pages = [DOC / name for name in re.findall(r"xref:(\S+?)\[", contents)]
    if missing := set(DOC.rglob("*.adoc")) - {INDEX, *pages}:
        sys.exit(f"The contents leave out {missing}.")
    return pages


def as_one_text(pages: list[Path]) -> str:
    text = INDEX.read_text(encoding="utf-8") + "\n:leveloffset: +1\n"
    for page in pages:
        text += f"\n[#{page.stem}]\n" + page.read_text(encoding="utf-8")
    text = text.replace("image::../", "image::")
    return re.sub(r"xref:(?:[\w.]+/)?(\w+)\.adoc(?:#(\w+))?\[",
                  lambda link: f"xref:{link[2] or link[1]}[", text)


def render_book(pages: list[Path], output: Path) -> None:
    options = [word for option in BOOK for word in ("-a", option)]
    subprocess.run([*ASCIIDOCTOR, *options, "-B", DOC, "-o", output, "-"],
                   input=as_one_text(pages).encode(), check=True)


def render_hosted(pages: list[Path], folder: Path) -> dict[Path, str]:
    subprocess.run([*ASCIIDOCTOR, "-S", "secure", "-a", "showtitle",
                    "-a", "relfilesuffix=.adoc", "--embedded",
                    "-R", DOC, "-D", folder, *pages], check=True, cwd="/")
    return {page: (folder / page.relative_to(DOC)).with_suffix(".html")
            .read_text(encoding="utf-8") for page in pages}


def dead_links(html: dict[Path, str]) -> Iterator[str]:
    for page, text in html.items():
        for link in re.findall(r'(?:href|src)="(?!https:|data:)(.*?)"', text):
            name, _, anchor = link.partition("#")
            target = (page.parent / name).resolve() if name else page
            if not target.exists() or (
                    anchor and f' id="{anchor}"' not in html.get(target, "")):
                yield f"{page.name}: {link}"


def readme_links() -> dict[Path, str]:
    readme = DOC.parent / "README.md"
    links = re.findall(r"\]\((\S+?)\)", readme.read_text(encoding="utf-8"))
    return {readme: " ".join(f'href="{link}"' for link in links)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the HTML goes")
    folder = parser.parse_args().folder.resolve()

    pages = pages_in_order()
    for page in [INDEX, *pages]:
        if re.search(r"^include::", page.read_text(encoding="utf-8"), re.M):
            sys.exit(f"{page.name} has an include, which git hosts drop.")
    book = folder / "index.html"
    render_book(pages, book)
    hosted = render_hosted([INDEX, *pages], folder / "hosted")
    dead = [*dead_links({book: book.read_text(encoding="utf-8")}),
            *dead_links(hosted | readme_links())]
    if dead:
        sys.exit("Dead links:\n" + "\n".join(dead))
    print(book)


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError:
        sys.exit("Asciidoctor found the faults above.")
