title: $title
# The statement is written for you unless you give one. {w} shows the value of a parameter.
# statement: The beam carries {w} kN/m. Draw the bending moment diagram.
kind: frame                       # members meet rigidly, but at the hinges
style: calc-sheet                 # or tutorial, free-body
units: {force: kN, length: m}     # N kN MN lb kip; mm cm m in ft

parameters:                       # drawn for each student; otherwise the first value is used
  H: {from: 12, to: 40, step: 2}
  w: {choices: [6, 8, 10, 12]}

points:                           # [x, y], with x to the right and y upwards
  A: [0, 0]
  B: [0, 4]
  C: [4, 4]
  D: [8, 4]
  E: [8, 0]
members: [AB, BCD, DE]            # each is the chain of points that it passes through
hinges: [C]
supports: {A: pin, E: pin}        # or roller, fixed
loads:                            # downwards, unless a direction is given
  - {at: B, force: H, direction: right}
  - {from: B, to: D, intensity: w}          # on a slope, add per: length or per: projection
