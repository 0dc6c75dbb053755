# V_B = 16, V_D = 13. M_B −8, M_C 8, M_D −6.
kind: beam
points: {A: 0, B: 1, C: 3, D: 5, E: 6}
supports: {B: pin, D: roller}
loads: [{at: A, force: 8}, {at: C, force: 15}, {at: E, force: 6}]
