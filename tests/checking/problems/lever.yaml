# BD = 780, C_x = −720, C_y = −140.
kind: pinned-frame
units: {force: lb, length: in}
points: {A: [0, 0], B: [14, 0], C: [30, 0], D: [38, 10]}
members: [ABC, BD]
supports: {C: pin, D: pin}
loads: [{at: A, force: 160}]
