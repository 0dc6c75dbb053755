title: Three members on a loaded pin
statement: >-
  The beam ABC, the tie CD and the link CE share the pin at C, which carries a load of its own.
  Find the forces on each member.
kind: pinned-frame
style: free-body
tags: [two-force-member, loaded-pin]
difficulty: hard
units: {force: kN, length: m}
points: {A: [0, 0], B: [2, 0], C: [4, 0], D: [0, 3], E: [7, 0]}
members: [ABC, CD, CE]
supports: {A: roller, D: pin, E: pin}
loads:
  - {at: B, force: 12}
  - {at: C, force: 9}
