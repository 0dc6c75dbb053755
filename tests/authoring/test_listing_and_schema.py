import json
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml

from worked.authoring.json_schema import json_schema
from worked.cli.main import main
from worked.problem.bank import files_in
from worked.resources import BANK

DOCS = Path(__file__).parents[2] / "docs"


def listed(capsys, *arguments):
    assert main(["list", *arguments]) == 0
    return {line.split()[0] for line in capsys.readouterr().out.splitlines()[1:]}


def test_filters(capsys):
    assert listed(capsys, "--method", "superposition") == {"beams/superposition"}
    assert listed(capsys, "--kind", "truss", "--tag", "Roof", "--tag", "hard") == {
        "trusses/fink-roof"
    }


def test_listing_does_not_import_sympy():
    code = "import sys, worked.cli.main as m; m.main(['list']); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0


@pytest.mark.parametrize("file", ["problem", "assignment"])
def test_the_shipped_schema_is_current(file):
    """To renew it: worked schema FILE > docs/FILE.schema.json"""
    assert json.loads((DOCS / f"{file}.schema.json").read_text()) == json.loads(json_schema(file))


def test_the_schemas_accept_the_bank_and_catch_slips():
    problem, assignment = (
        jsonschema.Draft202012Validator(json.loads(json_schema(file)))
        for file in ("problem", "assignment")
    )
    for path in files_in(BANK):
        schema = assignment if path.parent.name == "assignments" else problem
        schema.validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    good = yaml.safe_load((BANK / "beams" / "overhang.yaml").read_text())
    for slip in ({"kind": "arch"}, {"loads": [{"intensty": 5}]}, {"supports": {"A": "spring"}}):
        assert not problem.is_valid(good | slip)
