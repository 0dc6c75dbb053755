title: Three members on one loaded pin
kind: pinned-frame
points: {A: [0, 0], B: [0, 2], C: [0, 4], D: [3, 4], E: [5, 4], F: [1.5, 4], G: [6.5, 2]}
members: [ABC, CFD, BD, DE, GE]
supports: {A: fixed, G: pin}
loads: [{at: D, force: 10}, {at: F, force: 6}, {at: E, force: 4, direction: right}]
