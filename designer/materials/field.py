"""A material as an input: a library name, a table of properties, or a table that changes a `base`."""

from collections.abc import Mapping
from typing import Any, Unpack

from designer.core.errors import InputError, ShaftwrightError, quoted
from designer.core.inputs import Field, Options
from designer.core.sheet import Sheet
from designer.core.units import System
from designer.materials import library, names
from designer.materials.material import STRENGTH, Material, changed, differences, from_table
from designer.materials.plausibility import require_real


def library_name(given: object) -> str | None:
    """The name in the library to which an input's value refers, if any."""
    name = given.get("base") if isinstance(given, Mapping) else given
    return name.strip() if isinstance(name, str) and name.strip() else None


def library_changes(name: str, kept: Material) -> list[str]:
    """How this machine's library differs from the values that a project keeps."""
    try:
        return differences(kept, library.find(name))
    except ShaftwrightError:
        return []  # a colleague's own material: the project's values are all there is


class MaterialField(Field):
    def __init__(self, label: str, needs: tuple[str, ...] = ("E", "nu", STRENGTH), **options: Unpack[Options]) -> None:
        """A picker lists first the materials that have the properties in `needs`."""
        super().__init__(label, **options)
        self.needs = needs

    def read(self, given: object, sheet: Sheet) -> Material:
        name = library_name(given)
        if isinstance(given, Mapping):
            table = {key: value for key, value in given.items() if key != "base" or name is None}
            material = from_table(changed(_named(name, sheet), table) if name else table, sheet)
        elif name:
            material = _named(name, sheet)
        else:
            raise InputError(f"Must be a material's name or a table of properties, not {quoted(given)}.")
        require_real(material, sheet)
        if name and isinstance(given, str) and names.loose(name) != names.loose(material.name):
            sheet.assume("{}: {} is read as {}.", self.label, quoted(name), material.title)
        if material.note:
            sheet.assume("{}: {}", material.name, material.note)
        return material._replace(input=self.name)

    def describe(self, value: Any, system: System) -> str:
        return str(value.title)


def _named(name: str, sheet: Sheet) -> Material:
    table = sheet.context.kept.get("materials", {}).get(name)
    if table is None:
        return library.find(name)
    try:
        kept = from_table(table)
    except InputError as error:
        raise InputError(f"In the project's values for {quoted(name)}: {error}") from None
    if changes := library_changes(name, kept):
        message = "The library now differs for {} ({}). The values kept in the project were used."
        sheet.warn(True, message, kept.name, "; ".join(changes))
    return kept
