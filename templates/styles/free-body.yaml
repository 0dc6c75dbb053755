# Terse. A named free body beside its equations, and each answer at the right margin.
layout: free-body
conventions:
  moments: anticlockwise
  bending: sagging
  diagram: compression
  axial: tension
  members: tension
  reactions: A_y
  inspection: false
  products: units
  slopes: fractions
  force_triangles: true
  numbered: false
  results: margin
  figures: 3
  digits: padded
phrases:
  label: "PROBLEM{% if number %} {{ number }}{% endif %}"
  title.solution: SOLUTION
  title.reactions: "Free body: Entire {{ structure }}"
  title.whole: "Free body: Entire {{ structure }}"
  title.members: ""
  title.joint: "Free body: Joint {{ joint }}"
  title.check.joint: "Check: Joint {{ joint }}"
  title.member: "Free body: Member {{ member }}"
  title.part: "Free body: Part {{ member }}"
  title.pin: "Free body: Pin {{ pin }}"
  title.hinge: "Free body: Part {{ part }}"
  equation: '{% if kind == "along" %}Perpendicular to {{ about }}:{% endif %}'
  check: ""
  isolate: "{% if slid %}With {{ slid }}:{% else %}{{ opening }}{% endif %}"
  result.mark: '{{ "answer" | mark if asked }}'
  mirrored: "The truss and its loading are symmetrical, so:"
  truss.symmetric: ""
  reactions.symmetric: By symmetry, each support carries half of the total load.
