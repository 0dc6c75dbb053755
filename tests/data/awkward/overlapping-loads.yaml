title: Loads that overlap
kind: beam
points: {A: 0, B: 2, C: 5, D: 7, E: 9}
supports: {A: pin, D: roller}
loads:
  - {from: A, to: C, intensity: 4}
  - {from: B, to: E, intensity: [0, 7]}
  - {from: B, to: D, intensity: 2, direction: up}
  - {at: C, force: 9}
