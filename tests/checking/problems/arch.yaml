# A_y = 25, E_y = 15, A_x = 10, E_x = −10. On ABC at C: 10 to the left and 5 up.
kind: pinned-frame
points: {A: [0, 0], B: [2, 2], C: [4, 4], D: [6, 2], E: [8, 0]}
members: [ABC, CDE]
supports: {A: pin, E: pin}
loads: [{at: B, force: 30}, {at: D, force: 10}]
