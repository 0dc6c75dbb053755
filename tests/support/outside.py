"""The answers to a problem file's data from PyNite, a stiffness-method solver that shares nothing
with this project. It reads the raw data, not a loaded problem."""

import math
from collections import Counter, defaultdict
from itertools import pairwise

from Pynite import FEModel3D

WAYS = {"down": -90, "up": 90, "left": 180, "right": 0, "vertical": 90, "horizontal": 0}


def _unit(way):
    if isinstance(way, list):
        return complex(*way) / abs(complex(*way))
    angle = math.radians(WAYS.get(way, way))
    return complex(math.cos(angle), math.sin(angle))


class Outside:
    def __init__(self, data):
        self.data, self.kind = data, data["kind"]
        beam = self.kind == "beam"
        self.at = {n: complex(p) if beam else complex(*p) for n, p in data["points"].items()}
        self.chains = ["".join(self.at)] if beam else data["members"]
        self.model = FEModel3D()
        self.model.add_material("m", 1e6, 4e5, 0.25, 0)
        self.model.add_section("s", 1, 1, 1, 1)
        for name, at in self.at.items():
            self.model.add_node(name, at.real, at.imag, 0)
        self._members()
        self._loads()
        self.model.analyze_linear(check_stability=False, sparse=False)

    def _members(self):
        """Nodes that nothing rigid reaches are held against turning, which changes no force."""
        model, data = self.model, self.data
        chains_at = Counter(point for chain in self.chains for point in chain)
        rigid = set()
        for chain in self.chains:
            for a, b in pairwise(chain):
                free = [self._pinned(point, chain, chains_at) for point in (a, b)]
                rigid |= {point for point, loose in zip((a, b), free, strict=True) if not loose}
                model.add_member(a + b, a, b, "m", "s")
                model.def_releases(a + b, Rzi=free[0], Rzj=free[1])
        for name in self.at:
            support = data["supports"].get(name)
            held = support in ("pin", "fixed")
            model.def_support(
                name, held, held, True, True, True, support == "fixed" or name not in rigid
            )
            if support and not held:
                # A roller is a link, set out of the plane so that it meets no member on its way.
                foot = self.at[name] - _unit(
                    "vertical" if support == "roller" else support["reaction"]
                )
                model.add_node(name + "'", foot.real, foot.imag, 0.3)
                model.def_support(name + "'", *[True] * 6)
                model.add_member(name + "'", name + "'", name, "m", "s")
                model.def_releases(name + "'", Rxi=True, Ryi=True, Ryj=True, Rzi=True, Rzj=True)

    def _pinned(self, point, chain, chains_at):
        if self.kind == "pinned-frame":
            return chains_at[point] > 1 and point in (chain[0], chain[-1])
        return self.kind == "truss" or point in self.data.get("hinges", ())

    def _loads(self):
        for load in self.data["loads"]:
            if "moment" in load:
                way = 1 if load["direction"] == "anticlockwise" else -1
                self.model.add_node_load(load["at"], "MZ", way * load["moment"])
            elif "force" in load:
                force = load["force"] * _unit(load.get("direction", "down"))
                self.model.add_node_load(load["at"], "FX", force.real)
                self.model.add_node_load(load["at"], "FY", force.imag)
            else:
                self._spread(load)

    def _spread(self, load):
        start, end, way = load["from"], load["to"], _unit(load.get("direction", "down"))
        first, last = (
            load["intensity"] if isinstance(load["intensity"], list) else [load["intensity"]] * 2
        )
        run = self.at[end] - self.at[start]
        scale = abs((run / way).imag) / abs(run) if load.get("per") == "projection" else 1
        chain = next(chain for chain in self.chains if start in chain and end in chain)
        low, high = sorted((chain.index(start), chain.index(end)))
        for a, b in pairwise(chain[low : high + 1]):
            ends = [
                scale * (first + (last - first) * abs(self.at[p] - self.at[start]) / abs(run))
                for p in (a, b)
            ]
            for axis, share in (("FX", way.real), ("FY", way.imag)):
                self.model.add_member_dist_load(a + b, axis, *(share * each for each in ends))

    def _ends(self, a, b):
        """The force and the anticlockwise couple on a stretch at each end."""
        (part,) = self.model.members[a + b].sub_members.values()
        f = part.F().ravel()
        return (complex(f[0], f[1]), f[5]), (complex(f[6], f[7]), f[11])

    def answers(self):
        found = {}
        for name, support in self.data["supports"].items():
            node = self.model.nodes[name if support in ("pin", "fixed") else name + "'"]
            found[f"reaction.{name}.x"], found[f"reaction.{name}.y"] = (
                node.RxnFX["Combo 1"],
                node.RxnFY["Combo 1"],
            )
            if support == "fixed":
                found[f"reaction.{name}.m"] = node.RxnMZ["Combo 1"]
        pins = defaultdict(complex)
        for chain in self.chains:
            for a, b in pairwise(chain):
                along = (self.at[b] - self.at[a]) / abs(self.at[b] - self.at[a])
                for point, way, (force, couple) in zip(
                    (a, b), (-1, 1), self._ends(a, b), strict=True
                ):
                    local = way * force / along
                    pins[f"pin.{point}.{'-'.join(chain)}"] += force
                    found[f"axial.{a}-{b}.{point}"] = found[f"force.{'-'.join(chain)}"] = local.real
                    found[f"shear.{a}-{b}.{point}"] = -local.imag
                    found[f"moment.{a}-{b}.{point}"] = way * couple
        for key, force in pins.items():
            found |= {f"{key}.x": force.real, f"{key}.y": force.imag}
        return found

    def greatest_moment(self):
        """In size, by sampling along every stretch."""
        parts = [p for m in self.model.members.values() for p in m.sub_members.values()]
        return max(abs(part.moment_array("Mz", 400)[1]).max() for part in parts)
