# Prose for beginners. Directions are found by inspection, so that sizes stay positive.
layout: tutorial
conventions:
  moments: clockwise
  bending: sagging
  diagram: tension
  axial: tension
  members: tension
  reactions: V_A
  inspection: true
  products: spelt
  slopes: angles
  force_triangles: false
  numbered: false
  results: sentence
  figures: 3
  digits: short
phrases:
  label: "{% if number %}Question {{ number }}{% elif not titled %}Question{% endif %}"
  title.reactions: Calculation of reactions
  title.members: Determination of member forces
  equation: >-
    {% if kind == "moment" %}Taking moments about {{ about }}:
    {% elif kind == "along" %}Resolving at right angles to {{ about }}{% if at %} at {{ at }}{% endif %}:
    {% elif body == "whole" %}{{ "Horizontal" if kind == "x" else "Vertical" }} equilibrium:
    {% else %}Resolving {{ "horizontally" if kind == "x" else "vertically" }}{% if at %} at {{ at }}{% endif %}:
    {% endif %}
  title.check.joint: "Check: joint {{ joint }}"
  check: >-
    {% if kind == "moment" %}Taking moments about {{ about }}:
    {% else %}Resolving {{ "horizontally" if kind == "x" else "vertically" }}{% if at %} at {{ at }}{% endif %}:
    {% endif %}
  marker: '{{ {"up": "Vertically", "right": "Horizontally"}.get(way, "Moments") }}:'
  checks: The two sides balance, so this is correct.
  bearing: ""
  bearing.words: "({{ way | words }})"
  agrees: This is correct.
  result.after: >-
    {% if not certain %}({{ sense | words }} when positive)
    {% elif sense %}({{ sense | words }}{% if angle %}, at {{ angle }} to the horizontal{% endif %}{% if label and kind == "force" %} on {{ label }}{% endif %}){% endif %}
