"""`shaftwright materials [QUERY]`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from designer.cli.run import refuse_overwriting
from designer.cli.summary import aligned, printable
from designer.core.errors import InputError, quoted
from designer.materials import database, library


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("query", nargs="*", metavar="QUERY", help="words of a name, a number or a family")
    parser.add_argument("--xlsx", type=Path, metavar="OUT", help="write the materials that match, with all values")
    parser.add_argument("--import", type=Path, dest="source", metavar="FILE", help="add a sheet's materials to yours")


def main(options: Namespace) -> int:
    query = " ".join(options.query)
    if options.source:
        from designer.workbook.materials.reading import read_materials

        if query and not options.xlsx:
            raise InputError(f"--import takes the whole file, so {quoted(query)} would choose nothing.")
        found = read_materials(options.source)
        refuse_overwriting(options.source, options.xlsx)
        found.apply()
        print(found)
        for verb, materials in (("Added", found.added), ("Replaced", found.replaced)):
            for material in materials:
                print(printable(f"  {verb} {material.name}"))
        if not options.xlsx:
            return 0
    own = database.load()
    listed = library.search(query)
    if not listed:
        raise InputError(f"No material matches {quoted(query)}. With no words, the command lists them all.")
    if options.xlsx:
        from designer.workbook.materials.writing import write_materials

        write_materials(listed, options.xlsx)
        print(f"Wrote {options.xlsx} with {len(listed)} of the library's materials.")
    else:
        rows = [(m.name, m.number, m.family, "yours" if m in own.values() else "") for m in listed]
        print(printable("\n".join(aligned([("Name", "Number", "Family", ""), *rows], ""))))
    return 0
