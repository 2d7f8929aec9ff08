import pytest

from designer.core import catalogue
from designer.core.errors import InputError
from designer.core.files import resource_rows
from designer.core.sheet import Sheet
from designer.materials import database, library
from designer.materials.field import MaterialField, library_changes
from designer.materials.material import changed, from_table
from designer.materials.strength import strength


def test_each_alias_is_accepted_or_only_offered_and_is_found_by_searching():
    for row in resource_rows("materials", "aliases.csv"):
        entries = {m.name for m in library.built_in() if row["entry"] in (m.name, m.grade)}
        for name in (row["name"], row["name"].lower(), row["name"].upper().replace(" ", "").replace("-", " ")):
            if row["relation"] == "same":
                assert library.find(name).name in entries, name
            else:
                with pytest.raises(InputError, match="comparable grade"):
                    library.find(name)
                assert set(library.offer(name).names) <= entries, name
        assert entries <= {material.name for material in library.search(row["name"])}, row


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("Al 6061-T651", "EN AW-6061"),
        ("2024-T3 aluminum", "EN AW-2024 T3"),
        ("4140", "AISI 4140 annealed"),
        ("SAE 4140 Q&T", "AISI 4140 QT"),
        ("1018 cold drawn steel", "AISI 1018 CD"),
        ("316L SS", "AISI 316L"),
        ("17-4PH H900", "17-4 PH H900"),
        ("GJL-250", "EN-GJL-250"),
        ("1,7225", "42CrMo4 +QT"),
        ("nylon 6,6", "PA66 conditioned"),
    ],
)
def test_other_spellings(written, name):
    assert library.find(written).name == library.search(written)[0].name == name


@pytest.mark.parametrize(
    ("written", "family"),
    [
        ("6061-O", "aluminium"),
        ("aluminum", "aluminium"),
        ("1045 aluminium", "aluminium"),
        ("aluminium bronze", "bronze"),
        ("ASTM A356", "steel"),
        ("4140 HT", "steel"),
        ("PA6-GF30", "polymer"),
        ("C110", None),
        ("A380", None),
        ("alumin", None),
    ],
)
def test_another_temper_or_alloy_is_refused_and_no_hint_leaves_the_family(written, family):
    with pytest.raises(InputError):
        library.find(written)
    offered = [library.find(name).family for name in library.offer(written).names]
    assert offered and all(family in each for each in offered) if family else not offered


def test_the_users_own_keep_their_names_and_numbers():
    database.save_all([from_table({"name": "PEEK", "E": "3 GPa"}), from_table({"name": "Ours", "number": "1.4305"})])
    assert (library.find("peek").values["E"], library.find("1.4305").name) == (3000, "Ours")
    assert [material.values["E"] for material in library.search("PEEK")] == [3000]


def test_a_typical_strength_is_marked_until_it_is_replaced():
    typical = library.find("4140")
    typed = from_table(changed(typical, {"yield_strength": "400 MPa"}))
    for material, marked in ((typical, True), (from_table(typical.to_table()), True), (typed, False)):
        strength(sheet := Sheet(), material, "yield_strength", 20, "R_e")
        assert ("not a guaranteed minimum" in " ".join(sheet.record.warnings)) == marked


def test_another_source_text_is_no_change_of_the_library():
    kept = library.find("S235JR")
    assert not library_changes("S235JR", kept._replace(sources=dict.fromkeys(kept.values, "a handbook")))


def material_inputs():
    for type in catalogue.TITLES:
        analysis = catalogue.find(type)
        yield from ((analysis, field) for field in analysis.inputs.fields.values() if isinstance(field, MaterialField))


def test_each_picker_starts_with_the_materials_that_have_what_it_needs():
    for _, field in material_inputs():
        lacking = [bool(material.without(field.needs)) for material in library.search("", field.needs)]
        assert not lacking[0] and lacking == sorted(lacking)


def test_a_bare_grade_says_in_which_condition_it_was_taken():
    sheet = Sheet()
    MaterialField("Hub").read("42CrMo4", sheet)
    assert any('"42CrMo4" is read as 42CrMo4 +QT' in text for text in sheet.record.assumptions)
