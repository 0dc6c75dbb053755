# H_A = −19.5, V_A = 17.17, H_F = −7.5, V_F = 42.83. M_B 97.5, M_C 149, M_E −18.75.
kind: frame
points: {A: [0, 0], B: [0, 5], C: [3, 5], D: [9, 5], E: [9, 2.5], F: [9, 0]}
members: [AB, BCD, DEF]
hinges: [D]
supports: {A: pin, F: pin}
loads:
  - {at: B, force: 12, direction: right}
  - {at: C, force: 24}
  - {from: C, to: D, intensity: 6}
  - {at: E, force: 15, direction: right}
