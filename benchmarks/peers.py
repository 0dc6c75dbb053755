"""Programs that solve the same structures with other libraries, each to be run as a process."""

ANASTRUCT_FIGURES = """
import sys
import matplotlib
matplotlib.use("Agg")
from anastruct import SystemElements
from matplotlib import pyplot
from matplotlib.backends.backend_pdf import PdfPages

at = dict(A=(0, 0), B=(8, 6), C=(8, 0), D=(16, 12), E=(16, 0), F=(24, 6), G=(24, 0), H=(32, 0))
for number in range(int(sys.argv[1])):
    truss = SystemElements()
    for a, b in "AB AC BC BD BE CE DE DF EF EG FG FH GH".split():
        truss.add_truss_element([at[a], at[b]])
    truss.add_support_roll(truss.find_node_id(at["A"]))
    truss.add_support_hinged(truss.find_node_id(at["H"]))
    for name in "BDF":
        truss.point_load(truss.find_node_id(at[name]), Fy=-600 - number)
    truss.solve()
    with PdfPages(f"peer-{number}.pdf") as pdf:
        for show in ("structure", "reaction_force", "axial_force", "displacement"):
            pdf.savefig(getattr(truss, f"show_{show}")(show=False))
    pyplot.close("all")
"""
"""The Howe roof truss and its four figures, as many times as its argument says."""

_READ = "import json, sys\ndata = json.load(open(sys.argv[1]))\nat = data['points']\n"

ANASTRUCT_TRUSS = f"""{_READ}
from anastruct import SystemElements

truss = SystemElements()
for member in data["members"]:
    truss.add_truss_element([at[name] for name in member.split("-")])
pin, roller = (truss.find_node_id(at[name]) for name in data["supports"])
truss.add_support_hinged(pin)
truss.add_support_roll(roller)
for load in data["loads"]:
    truss.point_load(truss.find_node_id(at[load["at"]]), Fy=-load["force"])
truss.solve()
print([element["Nmax"] for element in truss.get_element_results()])
"""

SYMPY_TRUSS = f"""{_READ}
from sympy.physics.continuum_mechanics.truss import Truss

truss = Truss()
truss.add_node(*((name, x, y) for name, (x, y) in at.items()))
truss.add_member(*((member, *member.split("-")) for member in data["members"]))
truss.apply_support(*zip(data["supports"], ("pinned", "roller")))
truss.apply_load(*((load["at"], load["force"], 270) for load in data["loads"]))
truss.solve()
print(truss.internal_forces)
"""

SYMPY_BEAM = """
from sympy import symbols
from sympy.physics.continuum_mechanics.beam import Beam

left, right, modulus, inertia = symbols("left right modulus inertia")
beam = Beam(8, modulus, inertia)
for load in ((left, 0, -1), (right, 8, -1), (-12, 3, -1), (-8, 0, 0)):
    beam.apply_load(*load)
beam.solve_for_reaction_loads(left, right)
print(beam.reaction_loads, beam.shear_force(), beam.bending_moment())
"""
