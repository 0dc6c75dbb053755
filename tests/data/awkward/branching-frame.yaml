title: A post with two arms
kind: frame
points: {A: [0, 0], B: [0, 3], C: [0, 5], D: [-2, 3], E: [3, 5]}
members: [ABC, BD, CE]
supports: {A: fixed}
loads:
  - {at: D, force: 8}
  - {from: C, to: E, intensity: 2}
  - {from: A, to: C, intensity: [3, 0], direction: right}
