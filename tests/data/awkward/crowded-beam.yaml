title: Loads close together
kind: beam
points: {A: 0, B: 0.2, C: 0.45, D: 0.6, E: 9.7, F: 10}
supports: {B: pin, E: roller}
loads:
  - {at: A, force: 12.5}
  - {at: C, force: 140}
  - {at: D, force: 35, direction: -50}
  - {at: D, moment: 18, direction: clockwise}
  - {at: F, force: 7}
