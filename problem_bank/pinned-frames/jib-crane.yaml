title: Jib crane
statement: >-
  The jib CDE of a crane is pinned to the post at C and propped by the strut BD. It lifts {W}
  kN. Find the reactions, the force in the strut and the forces at the pin C.
kind: pinned-frame
style: tutorial
tags: [two-force-member, crane, fixed-foot]
difficulty: medium
units: {force: kN, length: m}
parameters:
  W: {from: 6, to: 30, step: 3}
  reach: {choices: [4, 3, 3.5, 4.5]}
points: {A: [0, 0], B: [0, 2.5], C: [0, 4], D: [2, 4], E: [reach, 4]}
members: [ABC, CDE, BD]
supports: {A: fixed}
loads:
  - {at: E, force: W}
