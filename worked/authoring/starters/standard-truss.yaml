title: $title
statement: A $truss truss carries loads of {P} $force. Find the force in every member.
kind: truss
style: tutorial                   # or free-body, calc-sheet
units: {force: $force, length: $length}

parameters:                       # drawn for each student; otherwise the first value is used
  P: {from: 12, to: 60, step: 2}

points:                           # [x, y], with x to the right and y upwards
$points
members: [$members]
supports: {$left: pin, $right: roller}
loads:                            # downwards, unless a direction is given: direction: right
$loads

# To ask for only some members, by the method of sections, name them and reword the statement.
# find: [$find]
