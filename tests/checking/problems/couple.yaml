# R_D = 13.547, R_A = 3.774, H_A = −10; M = 7.547 then 19.547 at B, and 27.09 at C.
kind: beam
points: {A: 0, B: 2, C: 4, D: 6}
supports: {A: pin, D: roller}
loads: [{at: B, moment: 12, direction: clockwise}, {at: C, force: 20, direction: -60}]
