# H_A = 1.343, V_A = 13.449, H_H = −11.343, V_H = 26.551. M_B 8.75.
kind: frame
points: {A: [0, 0], B: [1, 3.5], C: [2, 7], D: [5, 19/3], E: [8, 17/3], F: [11, 5], G: [12, 3], H: [13, 1]}
members: [ABC, CDEF, FGH]
hinges: [C]
supports: {A: pin, H: pin}
loads:
  - {at: B, force: 5, direction: right}
  - {at: C, force: 5, direction: right}
  - {at: D, force: 16}
  - {at: E, force: 16}
  - {at: G, force: 8}
