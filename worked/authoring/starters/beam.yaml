title: $title
# The statement is written for you unless you give one. {w} shows the value of a parameter.
# statement: The beam carries {w} kN/m. Draw its shear force and bending moment diagrams.
kind: beam
style: calc-sheet                 # or tutorial, free-body
units: {force: kN, length: m}     # N kN MN lb kip; mm cm m in ft

parameters:                       # drawn for each student; otherwise the first value is used
  P: {from: 12, to: 40, step: 2}
  w: {choices: [4, 5, 6, 8]}

points: {A: 0, B: 2, C: 6, D: 8}  # distances along the beam
supports: {A: pin, C: roller}     # or one built-in end: {A: fixed}
# hinges: [B]                     # internal pins; each needs one more support
loads:                            # downwards, unless a direction is given
  - {at: B, force: P}
  - {from: A, to: D, intensity: w}          # [0, 6] varies linearly
  # - {at: D, moment: 10, direction: clockwise}

# functions: true                 # also print V(x) and M(x)
# require: [reaction.A.y > 0]     # a student's numbers are drawn again until this holds
