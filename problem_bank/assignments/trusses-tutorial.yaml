assignment: Tutorial 1, plane trusses
course: Statics
style: tutorial
problems:
  - {problem: trusses/triangular-bracket.yaml, marks: 6}
  - {problem: trusses/cantilever-canopy.yaml, marks: 8}
  - {problem: trusses/symmetric-pratt.yaml, marks: 12}
  - {problem: trusses/three-bay-side-load.yaml, marks: 14}
  - {problem: trusses/warren-footbridge.yaml, marks: 10}
