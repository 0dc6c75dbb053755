title: Rafters with a tie
kind: frame
points: {A: [0, 0], B: [4, 3], C: [8, 0]}
members: [AB, BC, AC]
hinges: [A, B, C]
supports: {A: pin, C: roller}
loads:
  - {from: A, to: B, intensity: 5, per: projection}
  - {from: B, to: C, intensity: 2, direction: [-3, -4]}
