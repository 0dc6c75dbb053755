title: A beam on a sloping roller, under two sets of loads
kind: beam
units: {force: lb, length: ft}
points: {Left: 0, Load: 4, Right: 10}
supports: {Left: pin, Right: {type: roller, reaction: [-3, 4]}}
cases:
  a: {loads: [{at: Load, force: 1500}]}
  b: {loads: [{at: Right, force: 800}]}
