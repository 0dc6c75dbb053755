title: A portal all in letters
kind: frame
symbols: [w, H, L, h]
points: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: [ABCD]
supports: {A: pin, D: roller}
loads: [{from: B, to: C, intensity: w}, {at: B, force: H, direction: right}]
