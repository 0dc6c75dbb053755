title: Couples alone
kind: beam
points: {A: 0, B: 2, C: 5, D: 6}
supports: {A: pin, C: roller}
loads:
  - {at: A, moment: 8, direction: clockwise}
  - {at: B, moment: 20, direction: anticlockwise}
  - {at: D, moment: 5, direction: clockwise}
