title: $title
# The statement is written for you unless you give one. {W} shows the value of a parameter.
# statement: A load of {W} kN hangs from C. Find the force in the strut.
kind: pinned-frame                # rigid members, pinned wherever two share a point
style: free-body                  # or tutorial, calc-sheet
units: {force: kN, length: m}     # N kN MN lb kip; mm cm m in ft

parameters:                       # drawn for each student; otherwise the first value is used
  W: {from: 6, to: 36, step: 1.5}
  L: {choices: [6, 5, 7]}

points:                           # [x, y], with x to the right and y upwards
  A: [0, 3]
  B: [4, 3]
  C: [L, 3]
  D: [0, 0]
members: [ABC, BD]                # each is the chain of points that it passes through
supports: {A: pin, D: pin}        # or roller, fixed
loads:                            # downwards, unless a direction is given
  - {at: C, force: W}
  # - {from: A, to: B, intensity: 2}

# cases:                          # parts (a) and (b), each added to the loads above
#   a: {loads: [{at: B, force: 5}]}
#   b: {loads: [{at: C, force: 5, direction: right}]}
