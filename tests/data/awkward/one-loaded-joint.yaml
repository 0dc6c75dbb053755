title: Every load on one joint
kind: truss
points: {A: [0, 0], B: [3, 4], C: [6, 0], D: [3, 0]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: 10}
  - {at: B, force: 4, direction: right}
  - {at: B, force: 6, direction: -35}
  - {at: B, force: 5, direction: [-3, 4]}
