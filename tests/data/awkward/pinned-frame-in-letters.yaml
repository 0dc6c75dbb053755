title: A propped arm in letters, with a couple
kind: pinned-frame
symbols: [w, M, a]
points: {A: [0, 0], B: [4*a, 0], C: [6*a, 0], D: [0, -3*a]}
members: [ABC, DB]
supports: {A: pin, D: pin}
loads: [{from: A, to: C, intensity: w}, {at: C, moment: M, direction: clockwise}]
