# Reactions 15. L0-U1 = U1-L2 = −25, L0-L1 = L1-L2 = 20, L1-U1 = 30.
kind: truss
points: {L0: [0, 0], L1: [4, 0], L2: [8, 0], U1: [4, 3]}
members: [L0-L1, L1-L2, L0-U1, U1-L2, L1-U1]
supports: {L0: pin, L2: roller}
loads: [{at: L1, force: 30}]
