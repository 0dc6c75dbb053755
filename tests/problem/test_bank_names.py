import pytest
from support.problem_files import BEAM, TRUSS

from worked.errors import Refusal
from worked.problem.bank import entries, gather, in_bank, locate
from worked.resources import BANK


@pytest.fixture
def own(tmp_path):
    for name, text in {"beams/overhang": BEAM, "one/same": TRUSS, "two/same": BEAM}.items():
        path = tmp_path / "bank" / f"{name}.yaml"
        path.parent.mkdir(parents=True)
        path.write_text(text)
    return tmp_path / "bank"


@pytest.mark.parametrize("name", ["howe-roof", "Howe-Roof.yaml", "trusses\\howe-roof.yaml"])
def test_a_problem_is_found_without_its_path(name):
    assert locate(name) == BANK / "trusses" / "howe-roof.yaml"


def test_the_instructors_bank_comes_first(own):
    assert locate("overhang", [own]) == own / "beams" / "overhang.yaml"
    assert [e.title for e in entries([own]) if e.name == "beams/overhang"] == ["Span"]


@pytest.mark.parametrize(
    ("name", "words"), [("same", "one/same or two/same"), ("howe-rof", "howe-roof")]
)
def test_a_doubtful_name_is_refused(own, name, words):
    with pytest.raises(Refusal, match=words):
        locate(name, [own])


def test_no_bank_name_leads_outside_it(own):
    (own.parent / "outside.yaml").write_text(BEAM)
    for name in ("../outside.yaml", str(own.parent / "outside.yaml")):
        with pytest.raises(Refusal):
            in_bank(name, [own])


def test_folders_and_names_are_gathered_once_each(own):
    paths, faults = gather([str(own), "one/same", "absent"], [own])
    assert len(paths) == 3
    assert [fault.file for fault in faults] == ["absent"]
