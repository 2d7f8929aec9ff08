"""`shaftwright tolerance FILE ID --samples N`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from designer.cli import study
from designer.core.errors import InputError, quoted
from designer.studies.tolerance.study import PREFIX

_FORMS = "NAME=normal:DEVIATION, NAME=uniform:LOW:HIGH or NAME=measured:FILE[:COLUMN]"


def add_arguments(parser: ArgumentParser) -> None:
    study.add_arguments(parser, of_the_project=True)
    parser.add_argument("--samples", metavar="N")
    parser.add_argument("--seed", metavar="N", help="the same seed gives the same samples")
    parser.add_argument("--scatter", "--vary", action="append", default=[], metavar="SCATTER", help=_FORMS)
    parser.add_argument("--fixed-sizes", action="store_true", help="check each sample at both limits of its sizes")


def _scatter(text: str) -> dict[str, Any]:
    match text.split(":"):
        case ["normal", deviation]:
            return {"deviation": deviation}
        case ["uniform", low, high]:
            return {"low": low, "high": high}
        case ["measured", *parts] if parts:
            whole = Path(":".join(parts))  # a path on Windows holds a colon too
            if len(parts) == 1 or whole.exists():
                return {"measured": {"file": str(whole.absolute())}}
            return {"measured": {"file": str(Path(":".join(parts[:-1])).absolute()), "columns": {"value": parts[-1]}}}
    raise InputError(f"{quoted(text)} is not a scatter. Write {_FORMS}.", "--scatter")


def main(options: Namespace) -> int:
    settings = {"samples": options.samples, "seed": options.seed, "sizes": False if options.fixed_sizes else None}
    for argument in options.scatter:
        name, text = study.named(argument, "--scatter", _FORMS)
        settings[PREFIX + name] = _scatter(text)
    study.run(options, "tolerance", settings, adding=True)
    return 0
