assignment: Problem set 3, beams and rigid frames
course: Statics
style: calc-sheet
problems:
  - {problem: beams/uniform-and-point-load.yaml, marks: 8}
  - {problem: beams/cantilever-left.yaml, marks: 6}
  - {problem: beams/overhang.yaml, marks: 10}
  - {problem: beams/compound.yaml, marks: 12}
  - {problem: frames/pinned-corner.yaml, marks: 14}
