# V_B = 15.875, V_D = 14.125; the shear is zero 3.975 from B, where M = 23.17. M_B −3, M_D −4.
kind: beam
points: {A: 0, B: 1, C: 5, D: 9, E: 10, F: 11}
supports: {B: pin, D: roller}
loads:
  - {from: A, to: B, intensity: 6}
  - {from: B, to: C, intensity: [0, 5]}
  - {from: C, to: D, intensity: [5, 0]}
  - {from: D, to: E, intensity: [0, 4]}
  - {from: E, to: F, intensity: [4, 0]}
