# B_x = −540, C = 300. AB 900, BC 720, AC −780.
kind: truss
units: {force: lb, length: in}
points: {A: [15, 36], B: [0, 16], C: [0, 0]}
members: [AB, AC, BC]
supports: {B: pin, C: {type: roller, reaction: horizontal}}
loads: [{at: A, force: 240, direction: right}]
