# V_A = 29.78, V_E = 30.22; the peak is 88.9 at D.
kind: beam
points: {A: 0, B: 1, C: 4, D: 5, E: 9}
supports: {A: pin, E: roller}
loads:
  - {from: A, to: B, intensity: [0, 6]}
  - {from: B, to: C, intensity: 6}
  - {from: C, to: D, intensity: [6, 0]}
  - {at: D, force: 20}
  - {from: D, to: E, intensity: 4}
