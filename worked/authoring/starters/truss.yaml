title: $title
# The statement is written for you unless you give one. {P} shows the value of a parameter.
# statement: A load of {P} kN hangs from C. Find the force in every member.
kind: truss
style: tutorial                   # or free-body, calc-sheet
units: {force: kN, length: m}     # N kN MN lb kip; mm cm m in ft

parameters:                       # drawn for each student; otherwise the first value is used
  P: {from: 12, to: 40, step: 2}
  H: {choices: [8, 4, 12, 16]}

points:                           # [x, y], with x to the right and y upwards
  A: [0, 0]
  B: [4, 3]
  C: [4, 0]
  D: [8, 0]
members: [AB, AC, BC, BD, CD]     # with hyphens where a name is longer: L0-U1
supports: {A: pin, D: roller}     # a roller on a wall: {type: roller, reaction: horizontal}
loads:                            # downwards, unless a direction is given
  - {at: C, force: P}
  - {at: B, force: H, direction: right}   # or up, left, an angle (-60) or a slope ([3, -4])

# find: [BD, CD]                  # only these members, by the method of sections
# require: [abs(force.B-D) < 40]  # a student's numbers are drawn again until this holds
