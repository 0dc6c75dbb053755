title: A cranked frame with a couple at a corner
kind: frame
points: {A: [0, 0], B: [3, 4], C: [7, 4], D: [7, 1], E: [9, 4]}
members: [ABCD, CE]
supports: {A: pin, D: {type: roller, reaction: 60}}
loads:
  - {from: A, to: B, intensity: 3, per: length}
  - {at: B, moment: 12, direction: anticlockwise}
  - {at: E, force: 6, direction: -120}
