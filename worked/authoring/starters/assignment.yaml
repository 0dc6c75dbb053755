assignment: $title
course: Statics
style: tutorial                   # for every problem; remove it to let each keep its own
# conventions: {moments: anticlockwise, figures: 3}

problems:                         # your own files, beside this one, or names from "worked list"
  - {problem: trusses/king-post.yaml, marks: 10}
  - {problem: beams/overhang.yaml, marks: 10}
