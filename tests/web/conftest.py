import pytest

# By hand: moments about A give R_B = 173 × 2 / 5 = 69.2 kN, so R_A = 103.8 kN, and the moment at C
# is 207.6 kN·m.
BEAM = """\
title: Joist <b>one</b>
kind: beam
parameters:
  P: {from: 173, to: 973, step: 10}
points: {A: 0, C: 2, B: 5}
supports: {A: pin, B: roller}
loads:
  - {at: C, force: P}
"""


@pytest.fixture(scope="session")
def bank(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course") / "bank"
    folder.mkdir()
    (folder / "joist.yaml").write_text(BEAM)
    (folder.parent / "exam.yaml").write_text(BEAM)
    return folder
