assignment: Homework 2, trusses and pinned frames
course: Statics
style: free-body
problems:
  - {problem: trusses/wall-bracket.yaml, marks: 6}
  - {problem: trusses/howe-roof.yaml, marks: 14}
  - {problem: trusses/sloping-chord.yaml, marks: 10}
  - {problem: pinned-frames/lever-and-link.yaml, marks: 8}
  - {problem: pinned-frames/a-frame.yaml, marks: 12}
