# The phrases that every style starts from. Each is a Jinja template; an empty one says nothing.
# Any may use {{ structure }}: truss, beam or frame.
# Filters: listed (A, B and C), words (down-left in words), mark (an arrow), plural, strong.
phrases:
  # The question
  label: "{% if number %}Problem {{ number }}{% endif %}"
  marks: '{{ marks }} mark{{ "" if marks == "1" else "s" }}'
  topic: >-
    {% if kind == "truss" %}Pin-Jointed Trusses – Method of {{ method | title }}
    {% elif kind == "pinned-frame" %}Pin-Jointed Frames
    {% elif kind == "frame" %}Statically Determinate Rigid-Jointed Frames
    {% elif method == "superposition" %}Statically Determinate Beams – Superposition
    {% else %}Statically Determinate Beams – Shear Force and Bending Moment{% endif %}
  statement: >-
    {% if kind == "truss" %}Use the method of {{ method }} to find the force in
    {% if members %}member{{ "s" if members | length > 1 }} {{ members | listed }}{% else %}every member{% endif %}
    of this truss, and say whether {{ "it" if members | length == 1 else "each" }} is in tension or compression.
    {% elif kind == "pinned-frame" %}Find the support reactions of this frame, and the force on each member at each of its pins.
    {% elif kind == "frame" %}Find the support reactions of this frame, and draw its axial force, shear force and bending moment diagrams.
    {% else %}{{ "By superposition, find" if method == "superposition" else "Find" }} the support reactions of this beam.
    Draw its shear force and bending moment diagrams, and give the size and position of the greatest bending moment.
    {% endif %}
    {% if functions and kind in ("beam", "frame") %}Write equations for the shear force and the bending moment in each length.{% endif %}
    {% if cases | length > 1 %}Do so for each of the loadings ({{ cases[:-1] | join("), (") }}) and ({{ cases[-1] }}).{% endif %}
  caption.case: "({{ case }})"
  conventions: >-
    {% if inspection %}Each unknown force is drawn the way it is taken to act, so its symbol stands for its size.
    {% else %}In equations of equilibrium, right, up and {{ moments }} are positive.
    {% if kind in ("truss", "pinned-frame") %}An unknown member force is first assumed to be {{ members }}.{% endif %}
    {% endif %}
    {% if not lettered %}{% if digits == "strict" %}Answers are given to {{ figures }} significant figures.{% endif %}
    Values are carried forward unrounded, and are written with an extra figure where a line needs it.{% endif %}
  proportions: >-
    Where the letters alone do not settle a direction or a comparison, it has been decided for
    {% for name, value in values %}{{ name }} = {{ value }}{{ ", " if not loop.last }}{% endfor %}.

  # Headings
  title.solution: Solution
  title.case: "{% if case | length > 2 %}Case: {{ case }}{% else %}Part ({{ case }}){% endif %}"
  title.determinacy: Determinacy
  title.reactions: Support reactions
  title.whole: "The whole {{ structure }}"
  title.again: "{{ title }} (continued)"
  title.hinge: "Part {{ part }}, to one side of the hinge at {{ hinge }}"
  title.members: Member forces
  title.zero: Zero-force members
  title.joint: "Joint {{ joint }}"
  title.check: Check
  title.check.joint: "Check at joint {{ joint }}"
  title.check.body: "Check: {{ title | replace('Free body: ', '') | replace('Consider ', '') }}"
  title.symmetry: By symmetry
  title.section: "Section {{ letter }}{{ letter }}"
  title.carry: Carrying a force as a letter
  title.close: "Finding {{ letter }}"
  title.apart: Taking the frame apart
  title.member: "Member {{ member }}"
  title.part: "Part {{ member }}"
  title.pin: "Pin {{ pin }}"
  title.resultants: Resultant forces
  title.summary: Summary of results
  title.resultant.loads: Resultants of the varying loads
  title.shear: Shear force
  title.moment: Bending moment
  title.axial: Axial force
  title.zero.shear: Position of zero shear force
  title.peaks: Maximum bending moment
  title.contraflexure: Points of contraflexure
  title.functions: Equations for shear force and bending moment
  title.diagrams: Diagrams
  title.superposition: Superposition
  title.one.load: "Load {{ number }} alone: {{ load }}"
  title.together: All the loads together
  title.end.forces: Member end forces
  title.resolved: Axial and shear forces

  # Determinacy
  count.truss: "The truss has {{ m | plural('member') }}, {{ r }} reaction components and {{ j }} joints."
  determinate: The unknowns and the equations are equal in number and no part can move, so the truss is statically determinate.
  count.parts: >-
    The frame has {{ n | plural("rigid part") }}, giving {{ 3 * n }} equations. It has {{ r }} reaction components{% if joins %}
    and {{ joins }} components of force at its pins, making {{ r + joins }} unknowns{% endif %}.
    No part can move, so it is statically determinate.
  count.rigid: >-
    {{ "With no horizontal forces, there" if level else "There" }} are {{ r }} unknown reaction components and {{ 2 if level else 3 }} equations of equilibrium{% if hinges %},
    with {{ hinges }} more from the hinge{{ "s" if hinges > 1 }}, where the moment is zero{% endif %}.
    No part can move, so the {{ structure }} is statically determinate.
  unloaded: No load acts, so every reaction and every internal force is zero.
  no.horizontal: No load has a horizontal component, so no horizontal force arises.

  # Equations and their results
  marker: "+{{ way | mark }} {{ total }}:"
  equation: ""
  check: "Check:"
  check.lead: "Check:"
  check.side: '{{ {"up": "Upwards", "down": "Downwards", "left": "To the left", "right": "To the right"}.get(way, way | title) }}:'
  checks: (checks)
  agrees: (checks)
  or: or
  and: "and {{ other }}"
  equation.number: "({{ number }})"
  from: "From equation ({{ number }}):"
  multiple: "{% if by %}{{ by }} times {% endif %}equation ({{ number }})"
  eliminate: >-
    To eliminate {{ name }}, {% if add %}add {{ equations[1] }} to {{ equations[0] }}:
    {% else %}subtract {{ equations[1] }} from {{ equations[0] }}:{% endif %}
  inspect: >-
    By inspection, the force in member {{ member }} acts {{ way | words }}, since {{ causes | listed }}
    {{ ["acts", "both act", "all act"][causes | length - 1] }} {{ rest | words }}.
  assume: "Assume that the force in member {{ member }} acts {{ way | words }}{{ '; a positive answer will confirm this' if first }}."
  assume.both: "Both unknown forces slope, so write both equations. Assume that {{ members | listed }} act as drawn."
  cause.force: "{{ name }}"
  cause.load: "the {{ size }} load"
  result.sentence: >-
    {% if not sense %}So member {{ label }} carries no force.
    {% elif certain %}So the force in member {{ label }} is {{ size }} ({{ sense }}).
    {% else %}So the force in member {{ label }} is {{ size }} ({{ sense }} when positive).{% endif %}
  result.therefore: '{{ "therefore" | mark }} {{ maths }}'
  result.after: >-
    {% if sense and kind == "force" %}{% if certain %}{{ sense | mark }}{% if angle %} {{ angle }}{% endif %}{% if label %} on {{ label }}{% endif %}
    {% else %}({{ sense | mark }} when positive){% endif %}
    {% elif sense %}({{ sense }}{{ " when positive" if not certain }}){% endif %}
  result.margin: >-
    {{ maths }}
    {% if not certain %}({{ sense | mark or sense }} when positive)
    {% elif kind == "member" %}{{ sense[:1] | upper }}{% else %}{{ sense | mark }} {{ angle or "" }}{% if label and sense %} on {{ label }}{% endif %}{% endif %}
    {{ "answer" | mark if asked }}
  result.mark: ""
  shared: "This much is the same for parts ({{ cases[:-1] | join('), (') }}) and ({{ cases[-1] }}). The figure shows the loading of part ({{ cases[0] }})."
  as.before: "The working is the same as in part ({{ case }}), and gives:"

  # Reactions
  reactions.symmetric: The {{ structure }} and its loading are symmetrical, so each support carries half of the total load.
  total.load: "Total load:"
  locate: >-
    The lines of {{ forces | listed }} meet at {{ centre }}. From {{ start }}, it is
    {% for name, way in moves %}a distance {{ name }} {{ way | words }}{{ " and " if not loop.last }}{% endfor %}.
    {% if how == "similar" %}By similar triangles:
    {% elif how %}The {{ "horizontal" if steep else "vertical" }} gap between the lines at {{ start }} closes at a rate set by their slopes:{% endif %}

  # Trusses
  free.end: >-
    {% if count > 3 %}The whole truss gives only three equations for {{ count }} reaction components, but they are not needed yet:
    {% else %}The reactions of a cantilever are not needed first:{% endif %}
    start at the free end and work towards the supports.
  truss.symmetric: Both the truss and its loading are symmetrical, so only half of the members need to be analysed.
  mirrored: '{{ "This member carries" if count == 1 else "Each of these members carries" }} the same force as its mirror image:'
  angles: '{{ "Angle of the sloping member" if count == 1 else "Angles of the sloping members" }} with the horizontal:'
  angle: "{{ members | join(', ') }}{% if more %} and {{ more }} more{% endif %}:"
  zero.force: >-
    {% if in_line | length + applied | length == 0 %}Joint {{ joint }} is unloaded, and
    {% if members | length > 1 %}its {{ "remaining" if after else "only" }} members, {{ members | listed }}, are not in line, so neither can balance the other:
    {% else %}nothing {{ "is left" if after else "is there" }} to balance {{ members[0] }}:{% endif %}
    {% else %}{{ "Members" if in_line | length > 1 else "Member" if in_line }}
    {{ (in_line + ("the load" if in_line else "The load",) * ("load" in applied) + ("the reaction",) * ("reaction" in applied)) | listed }}
    are in line at joint {{ joint }}, so nothing {{ "is left" if after else "is there" }} to balance {{ members | listed }}:{% endif %}
  net.force: "Net force:"
  triangle: ""
  no.section: "No section gives {{ names | listed }} outright, so the work goes on joint by joint."
  no.joint: Every joint that is left has more than two unknown forces, so a section is needed.
  carry: >-
    No joint or section will give a force outright. Let {{ name }} be {{ letter }},
    and carry it through the joints until an equation is left over to find it.
  put.in: "Now put this value of {{ letter }} into each force that was found in terms of it."
  close: >-
    {% if at %}At joint {{ at }}{% else %}For the whole truss{% endif %}, the equation of
    {{ {"x": "horizontal forces", "y": "vertical forces"}.get(kind, "moments") }} has not yet been used:
  section: >-
    {{ why or "" }} Pass section {{ letter }}{{ letter }} through members {{ members | listed }}, and keep the {{ side or "" }} part{% if not side %} that holds {{ joints | listed }}{% endif %}{% if not supported %},
    which has no support, so that no reaction is needed{% endif %}.
  isolate: >-
    {% if kind == "moment" %}{{ others | listed }} {{ "passes" if others | length == 1 else "pass" }} through {{ about }},
    so take moments about {{ about }}{% if slid %}, with {{ slid }}{% endif %}:
    {% else %}{{ others | listed }} {{ "has" if others | length == 1 else "have" }} no
    {{ {"x": "horizontal component, so resolve horizontally", "y": "vertical component, so resolve vertically"}.get(kind,
    "component at right angles to " ~ about ~ ", so resolve that way") }}:{% endif %}
  slid: "{{ name }} moved along its line to {{ point }}"
  head.member: Member
  head.force: "Force{% if unit %} ({{ unit }}){% endif %}"
  force.cell: "{% if exact %}{{ exact }} ≈ {% endif %}{{ size }}"
  head.state: T or C
  state: '{{ {"tension": "T", "compression": "C", "unsure": "T if positive"}.get(sense, "–") }}'
  caption.members: "Member forces{% if unit %} in {{ unit }}{% endif %}: T, tension; C, compression."

  # Pinned frames
  two.force: >-
    {{ member }} is a two-force member: it is pinned at {{ pins | listed }} and loaded nowhere else.
    {% if bent %}Although it is bent, its force {{ name }} acts along the straight line from {{ pins[0] }} to {{ pins[1] }}.
    {% else %}Its force {{ name }} therefore acts along its length.{% endif %}
  two.force.all: >-
    {{ members | listed }} are two-force members: each is pinned at two points and loaded nowhere else,
    so its force acts along its length.
  pin.kept: "The pin at {{ pin }}, with all that acts on it, is kept with member {{ member }}."
  apart: >-
    {% if several %}The forces at a pin are equal and opposite on the bodies that it joins.{% endif %}
    {{ kept | join(" ") }}
    {% if pins %}The pin{{ "s" if pins | length > 1 }} at {{ pins | listed }} {{ "have" if pins | length > 1 else "has" }} more than two forces
    acting, so {{ "each is" if pins | length > 1 else "it is" }} taken as a free body too.{% endif %}
  caption.apart: The frame taken apart.
  on.member: "Components of the force on member {{ member }} at {{ pin }}:"
  resultant.reaction: "Size and direction of the reaction at {{ point }}:"
  resultant.pin: "Size and direction of the force on member {{ member }} at {{ pin }}:"
  bearing.words: ""
  row.link: "Along {{ member }}"
  link.force: '{{ size }} {{ {"tension": "T", "compression": "C", "unsure": "(T if positive)"}.get(sense, "") }}'
  bearing: "{{ size }} {{ way | mark }} {{ angle }}"
  directed: "{{ size }} {{ way | mark }}"
  row.reaction: "Reaction at {{ point }}"
  row.pin: "On {{ member }} at {{ pin }}"
  head.on: Force
  head.x: "Horizontal{% if unit %} ({{ unit }}){% endif %}"
  head.y: "Vertical{% if unit %} ({{ unit }}){% endif %}"
  head.size: "Size{% if unit %} ({{ unit }}){% endif %}"
  head.angle: Direction

  # Beams
  nothing: ""
  so: '{{ "therefore" | mark }} {{ maths }}'
  from.point: "from {{ point }}"
  resultant.load: >-
    {% if split %}{{ "Triangular" if triangular else "Uniform" }} part of the load{% else %}Triangular load{% endif %}
    between {{ start }} and {{ end }}{% if split or way != "down" %}
    ({{ height }}{% if triangular %} at {{ tallest }}{% endif %}{% if way != "down" %}, {{ way | words }}{% endif %}){% endif %},
    and the position of its centroid:
  beam.apart: A hinge passes on a force but no moment, so separate the beam at its hinges. The force at each is equal and opposite on its two sides.
  axial.sign: "{{ positive | title }} is positive. Work from the left-hand end; the axial force changes only where a force acts along the beam."
  shear.sign: >-
    The shear force is positive when the forces to the left of a section add up to an upward force.
    Work from the left-hand end, just left and just right of each point.
  moment.sign: "{{ positive | title }} moments are positive.{% if bends %} At each point, take moments of the forces on the simpler side.{% endif %}"
  side: '{{ {"left": "From the left:", "right": "From the right:", "previous": "From the last point:"}[side] }}'
  moment.zero: >-
    The moment is zero {{ (("at an end that is free to turn",) * ends + ("at a hinge",) * (hinges | length > 0)
    + ("where no force acts to one side",) * bare) | listed }}:
  zero.shear.point: >-
    The shear force {{ {"jump": "jumps through zero at", "zero": "passes through zero at",
    "flat": "changes sign across a length of zero shear that starts at"}[how] }} {{ places | listed }}.
  zero.shear.place: "{{ point }} ({{ 'a distance ' if lone }}{{ x }} from {{ origin }})"
  zero.shear.ratio: "Between {{ start }} and {{ end }}, divide the shear at {{ start }} by the load per unit length{{ ', and add the distance to ' ~ start if beyond }}:"
  zero.shear.triangle: >-
    Between {{ start }} and {{ end }} the load varies. At a distance {{ s }} from {{ start }}, let
    {{ "its intensity be" if pointed else "the change in its intensity be" }} {{ h }}. By similar triangles:
  zero.shear.balance: "For zero shear, the load on this length must equal the shear at {{ start }}:"
  zero.shear.peak: '{{ "This is where" if count == 1 else "These are the places where" }} the bending moment has a peak.'
  as.drawn: These positions hold for proportions like those drawn; for others, the shear may change sign elsewhere.
  peak.section: >-
    Take a section at {{ x }}{% if side == "right" %}, which is {{ back }} from {{ end }}{% endif %}, and moments of the forces
    {{ {"left": "to its left", "right": "to its right", "previous": "since the last point"}[side] }}:
  peak.area: >-
    {{ "Alternatively" if again else "As a check" }}, from the area under the shear force diagram{{ ", with the step that each couple makes" if couples }}{% if curved %}.
    Under a varying load the diagram is a parabola, and the segment between it and its chord has the area
    (change in load intensity) × (length)²/12{% endif %}:
  peak: >-
    {% if undecided %}The letters alone do not decide which peak governs. The maximum {{ sense }} moment is whichever of these is greatest in that sense:
    {% else %}The maximum {{ sense }} moment is therefore{% endif %}
  peak.where: "at {% if point == origin %}{{ point }}{% else %}{% if point %}{{ point }}, {% endif %}{{ 'a distance ' if lone }}{{ x }} from {{ origin }}{% endif %}"
  peak.level: "It keeps this value all the way from {{ start }} to {{ end }}, since there is no shear between them."
  peak.again: "The same value is reached again {{ places | listed }}."
  by.trial: "By trial,"
  contraflexure: >-
    The moment changes sign between {{ start }} and {{ end }}. At a distance {{ s }} from {{ start }}
    {% if first %}it is made up of the moment at {{ start }}{{ "," if loaded else " and" }} the shear there times {{ s }}{{ ", and the moment of the load on that length" if loaded }}. It
    {% else %}it{% endif %} is zero where
  contraflexure.again: "The same equation has another root in this length:"
  contraflexure.at: "The moment passes through zero at {{ points | listed }}."
  functions: >-
    {{ name }} is measured from {{ origin or "the first-named end of each length" }}{% if units %}, in {{ units[0] }};
    shear forces are in {{ units[1] }} and moments in {{ units[2] }}{% endif %}.
  function.span: "From {{ start }} to {{ end }}, where {{ span }}:"
  caption.diagram: '{{ {"axial": "Axial force", "shear": "Shear force", "moment": "Bending moment"}[quantity] }}{% if unit %} ({{ unit }}){% endif %}'
  caption.diagrams: "{% if not frame %}{{ positive | title }} is positive. {% endif %}Bending moments are drawn on the {{ side }} side."
  superposition: >-
    The beam is the sum of {{ count }} simpler beams, each with one of the loads. Solve each, and then add their results.
    {{ positive | title }} moments are positive, and so is shear from an upward force to the left of a section.
  load.point: "{{ size }} at {{ at }}"
  load.spread: "the distributed load from {{ start }} to {{ end }}"

  # Rigid frames
  title.solving: Solving the equations
  title.inner.peaks: Peak moments within members
  equations: >-
    Write the three equations of equilibrium of the whole frame{% if hinges %}, and
    {{ "one" if hinges == 1 else hinges }} more for zero moment at the hinge{{ "s" if hinges > 1 }}{% endif %}.
  hinge.equation: "The hinge carries no moment, so take moments about {{ hinge }} for this part alone:"
  faces: >-
    A positive bending moment causes tension
    {% if portal %}{{ ("inside" if sagging else "outside") | strong }} the frame{{ ", and" if under or right }}{% endif %}
    {%- if under %} on the {{ "underside" if sagging else "top" }} of {{ under | listed }}{{ ", and" if right }}{% endif %}
    {%- if right %} on the {{ "right" if sagging else "left" }}-hand face of {{ right | listed }}{% endif %}.
    {% if bends %}At each point, take moments of the forces on the simpler side.{% endif %}
  side.part: '{{ "From " ~ part ~ ":" if part else "From the support:" if fixed }}'
  end.forces: >-
    Separate the members from the joints. {{ names | listed }} are the sizes of the horizontal and vertical forces on member
    {{ member }} at its end {{ point }}, and so on. The arrow after each result is its direction on the member;
    the force on the joint is equal and opposite.
  caption.ends: "The members and joints as free bodies{% if unit %}, with their end moments in {{ unit }}{% endif %}."
  consider: 'Consider {{ "member" if member else "joint" }} {{ name }}:'
  resolved: >-
    Resolve the forces along each member for the axial force {{ axial }}, with {{ positive }} positive, and across it for the shear force {{ shear }},
    which is positive when it tends to turn a short length clockwise. The first letter of a subscript is the point, and the second says which side of it.
  resolved.member: "Member {{ member }}:"
  zero.shear.member: "The shear changes sign between {{ start }} and {{ end }}. It is zero at a distance {{ s }} from {{ start }}:"
  peak.member: >-
    The moment there differs from that at {{ start }} by the area under the shear force diagram{% if curved %},
    which is a triangle and a parabolic segment of area (change in load intensity) × (length)²/12{% endif %}:
  peak.frame: >-
    {{ "The" if certain else "For proportions like those drawn, the" }} greatest bending moment in the frame is {{ moment }},
    {% if at %}at {{ at }}{% else %}within {{ member }}{% endif %}.
  range: "{{ first }} to {{ last }}{% if peaks %}, peak {{ peaks | listed }}{% endif %}"
