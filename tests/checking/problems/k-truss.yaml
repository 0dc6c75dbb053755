# A_y = 12. EH −22.5, GI 22.5.
kind: truss
units: {force: kip, length: ft}
points: {A: [0, 0], B: [15, 16], C: [15, 8], D: [15, 0], E: [30, 16], F: [30, 8], G: [30, 0], H: [45, 16], I: [45, 0], J: [60, 16], K: [60, 8], L: [60, 0], M: [75, 16], N: [75, 8], O: [75, 0], P: [90, 0]}
members: [AB, AD, BC, CD, BE, DG, CE, CG, EF, FG, EH, GI, FH, FI, HI, HJ, IL, HK, IK, JK, KL, JM, LO, JN, LN, MN, NO, MP, OP]
supports: {A: pin, P: roller}
loads:
  - {at: I, force: 12}
  - {at: L, force: 12}
  - {at: O, force: 12}
find: [EH, GI]
