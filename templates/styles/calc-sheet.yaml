# An engineer's calculation sheet. Every term is signed and bracketed; clockwise is positive.
layout: calc-sheet
conventions:
  moments: clockwise
  bending: sagging
  diagram: tension
  axial: compression
  members: tension
  reactions: V_A
  inspection: false
  products: bracketed
  slopes: angles
  force_triangles: false
  numbered: true
  results: therefore
  figures: 4
  digits: pointed
phrases:
  title.solution: ""
  title.reactions: Support Reactions
  title.resultant.loads: Resultants of the Varying Loads
  title.members: Member Forces
  title.zero: Zero-Force Members
  title.joint: "Consider joint {{ joint }}"
  title.check.joint: "Check joint {{ joint }}"
  title.member: "Consider member {{ member }}"
  title.part: "Consider part {{ member }}"
  title.pin: "Consider pin {{ pin }}"
  title.hinge: "Consider part {{ part }}"
  title.summary: Summary of Results
  title.shear: Shear Force
  title.moment: Bending Moment
  title.axial: Axial Force
  title.zero.shear: Position of Zero Shear Force
  title.peaks: Maximum Bending Moment
  title.contraflexure: Points of Contraflexure
  title.functions: Equations for Shear Force and Bending Moment
  title.end.forces: Member End Forces
  title.resolved: Axial and Shear Forces
  title.apart: Member Forces
  title.resultants: Resultant Forces
  marker: "+ve {{ way | mark }} {{ total }}:"
  equation: >-
    {% if body == "whole" %}Consider the
    {{ {"moment": "rotational", "x": "horizontal", "y": "vertical"}.get(kind, "overall") }}
    equilibrium of the {{ structure }}:
    {% elif kind == "along" %}Resolve at right angles to {{ about }}:{% endif %}
  check: ""
  equation.number: "Equation ({{ number }})"
  multiple: "{% if by %}{{ by }} times {% endif %}Equation ({{ number }})"
  title.solving: Solving the Equations
  title.inner.peaks: Peak Moments within Members
  from: "From Equation ({{ number }}):"
