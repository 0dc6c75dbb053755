title: A folding stool
kind: pinned-frame
units: {force: N, length: mm}
points: {A: [0, 0], B: [400, 0], C: [200, 250], D: [0, 500], E: [400, 500], F: [150, 500]}
members: [ACE, BCD, DFE]
supports: {A: pin, B: roller}
loads: [{at: F, force: 800}]
