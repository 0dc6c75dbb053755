# Values printed in published worked solutions, rounded as printed, in the signs of the answer
# keys. Each holds for the problem's first parameter values.
trusses/symmetric-pratt.yaml:
  source: University tutorial solutions on trusses, problem 1
  values:
    reaction.A.y: 45.0
    reaction.J.y: 45.0
    force.A-B: -45.0
    force.A-C: 0.0
    force.B-C: 63.6
    force.B-D: -45.0
    force.C-D: -25.0
    force.C-E: 45.0
    force.D-E: 35.4
    force.D-F: -70.0
    force.F-E: 0.0
trusses/three-bay-side-load.yaml:
  source: University tutorial solutions on trusses, problem 2
  values:
    reaction.A.y: 37.8
    reaction.D.y: 12.2
    reaction.D.x: 25.0
    force.A-B: -47.3
    force.A-F: 28.4
    force.B-F: 37.8
    force.B-C: -3.4
    force.C-F: -9.75
    force.F-E: 34.2
    force.C-D: -15.25
    force.E-D: 34.2
    force.C-E: 0.0
trusses/triangular-bracket.yaml:
  source: University tutorial solutions on trusses, problem 3
  values:
    reaction.A.y: 12.0
    reaction.C.y: 6.0
    reaction.A.x: 6.0
    force.A-B: -12.0
    force.A-C: -6.0
    force.B-C: -8.5
trusses/overhanging-truss.yaml:
  source: University tutorial solutions on trusses, problem 4
  values:
    reaction.A.y: 2.5
    reaction.E.y: 97.5
    reaction.A.x: -25.0
    force.A-B: -2.5
    force.A-C: 25.0
    force.B-C: 3.54
    force.B-D: -27.5
    force.C-D: -2.5
    force.C-E: 27.5
    force.D-E: -67.2
    force.D-F: 20.0
    force.H-G: -20.0
    force.F-H: 0.0
    force.F-G: 28.3
    force.E-G: -20.0
    force.E-F: -50.0
trusses/wall-bracket.yaml:
  source: Solutions manual of a statics textbook, problem 6.1
  values:
    reaction.B.x: -540.0
    reaction.B.y: 0.0
    reaction.C.x: 300.0
    force.A-B: 900.0
    force.B-C: 720.0
    force.A-C: -780.0
trusses/shallow-two-bay.yaml:
  source: Solutions manual of a statics textbook, problem 6.4
  values:
    reaction.F.y: 23.0
    reaction.F.x: 0.0
    reaction.D.y: 23.0
    force.A-B: 0.0
    force.A-D: -7.0
    force.B-D: -34.0
    force.D-E: 30.0
    force.B-E: 8.0
trusses/braced-mast.yaml:
  source: Solutions manual of a statics textbook, problem 6.8
  values:
    reaction.C.x: -10.0
    reaction.C.y: -30.0
    reaction.D.y: 30.0
    force.A-B: 20.0
    force.A-D: -20.6
    force.B-D: -11.18
    force.B-C: 30.0
    force.C-D: 10.0
trusses/howe-roof.yaml:
  source: Solutions manual of a statics textbook, problem 6.12
  values:
    reaction.A.y: 1200.0
    reaction.H.y: 1200.0
    reaction.H.x: 0.0
    force.A-B: -1500.0
    force.A-C: 1200.0
    force.B-C: 0.0
    force.C-E: 1200.0
    force.B-D: -1000.0
    force.B-E: -500.0
    force.D-F: -1000.0
    force.D-E: 600.0
    force.E-F: -500.0
    force.E-G: 1200.0
    force.F-G: 0.0
    force.F-H: -1500.0
    force.G-H: 1200.0
trusses/bridge-by-section.yaml:
  source: Solutions manual of a statics textbook, problem 6.45
  values:
    force.B-D: -36.0
    force.C-D: -45.0
trusses/k-braced-tower.yaml:
  source: Solutions manual of a statics textbook, problem 6.61
  values:
    force.D-G: 3.75
    force.F-I: -3.75
trusses/k-truss-bridge.yaml:
  source: Solutions manual of a statics textbook, problem 6.63
  values:
    force.E-H: -22.5
    force.G-I: 22.5
pinned-frames/lever-and-link.yaml:
  source: Solutions manual of a statics textbook, problem 6.76
  values:
    force.B-D: 780.0
    reaction.C.x: -720.0
    reaction.C.y: -140.0
pinned-frames/bent-lever.yaml:
  source: Solutions manual of a statics textbook, problem 6.77
  values:
    pin.B.A-B-C.x: -100.0
    pin.B.A-B-C.y: 75.0
    reaction.C.x: -100.0
    reaction.C.y: -75.0
pinned-frames/two-bars-two-cases.yaml:
  source: Solutions manual of a statics textbook, problem 6.85
  cases:
    a:
      reaction.A.x: -300.0
      reaction.A.y: 660.0
      reaction.E.x: 300.0
      reaction.E.y: 90.0
    b:
      reaction.A.x: -300.0
      reaction.A.y: 150.0
      reaction.E.x: 300.0
      reaction.E.y: 600.0
beams/uniform-and-point-load.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.1
  values:
    reaction.A.y: 39.5
    reaction.C.y: 36.5
    moment.max: 83.3
    moment.max.x: 3.438
beams/stepped-load.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.2
  values:
    reaction.A.y: 48.75
    reaction.C.y: 50.25
    moment.max: 105.2
    moment.max.x: 3.813
beams/six-loads.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.3
  values:
    reaction.A.y: 20.25
    reaction.E.y: 21.75
    moment.max: 49.0
    moment.max.x: 4.0
beams/part-span-loads.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.4
  values:
    reaction.A.y: 27.56
    reaction.E.y: 34.44
    moment.max: 77.96
    moment.max.x: 5.26
beams/uplift.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.5
  values:
    reaction.A.y: -5.0
    reaction.B.y: 37.0
    moment.min: -36.0
    moment.min.x: 4.0
beams/overhang.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.6
  values:
    reaction.A.y: 27.0
    reaction.B.y: 51.0
    moment.max: 36.5
    moment.max.x: 2.7
    moment.min: -18.0
    moment.min.x: 6.0
beams/trapezoidal-load.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.7
  values:
    reaction.A.y: 29.78
    reaction.E.y: 30.22
    moment.max: 88.9
    moment.max.x: 5.0
beams/two-overhangs.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.8
  values:
    reaction.B.y: 15.87
    reaction.D.y: 14.13
    moment.max: 23.15
    moment.A-B.B: -3.0
    moment.C-D.D: -4.0
beams/cantilever-left.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.9
  values:
    reaction.A.y: 42.0
    reaction.A.m: 72.5
    moment.A-B.A: -72.5
    moment.A-B.B: -4.5
beams/cantilever-right.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 4.10
  values:
    reaction.E.y: 57.0
    reaction.E.m: -144.0
    moment.B-C.C: -10.0
    moment.C-D.D: -46.0
    moment.D-E.E: -144.0
beams/superposition.yaml:
  source: Calculation sheets of a structural analysis textbook, example 4.10
  values:
    reaction.B.y: 16.0
    reaction.D.y: 13.0
    shear.A-B.B: -8.0
    shear.B-C.B: 8.0
    shear.B-C.C: 8.0
    shear.C-D.C: -7.0
    shear.C-D.D: -7.0
    shear.D-E.D: 6.0
    shear.D-E.E: 6.0
    moment.A-B.B: -8.0
    moment.B-C.C: 8.0
    moment.C-D.D: -6.0
frames/sloping-leg.yaml:
  source: Calculation sheets of a structural analysis textbook, example 5.1
  values:
    reaction.A.y: 57.5
    reaction.D.y: 46.5
    reaction.D.x: -40.0
    moment.A-B.B: -48.0
    moment.B-C.C: -20.5
    axial.C-D.C: -61.2
    shear.C-D.C: 4.1
frames/three-pinned-pitched.yaml:
  source: Calculation sheets of a structural analysis textbook, example 5.2
  values:
    reaction.A.x: 4.3
    reaction.A.y: 64.07
    reaction.H.x: -37.3
    reaction.H.y: 78.93
    moment.A-B.B: -10.75
    moment.B-C.C: -51.5
    moment.C-D.D: 0.0
    moment.D-E.E: -47.31
    moment.E-F.F: -199.8
    moment.F-G.G: -111.9
    axial.C-D.C: -43.66
    shear.C-D.C: 33.01
    axial.C-D.D: -22.2
    shear.C-D.D: -9.91
    axial.D-E.D: -30.57
    axial.E-F.F: -41.63
frames/pinned-corner.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 5.1
  values:
    reaction.A.x: -19.5
    reaction.A.y: 17.17
    reaction.F.x: -7.5
    reaction.F.y: 42.83
    moment.A-B.B: 97.5
    moment.B-C.C: 149.0
    moment.C-D.D: 0.0
    moment.D-E.E: -18.75
frames/splayed-legs.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 5.2
  values:
    reaction.A.x: 1.34
    reaction.A.y: 13.45
    reaction.H.x: -11.34
    reaction.H.y: 26.55
    moment.A-B.B: 8.76
    moment.C-D.D: 47.97
    moment.D-E.E: 47.79
    moment.E-F.F: -0.26
    moment.F-G.G: 3.87
frames/fixed-foot-pitched.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 5.3
  values:
    reaction.A.x: -42.0
    reaction.A.y: 165.0
    reaction.A.m: 1120.0
    reaction.E.y: 43.0
    moment.A-B.A: -1120.0
    moment.A-B.B: -940.0
    moment.C-D.D: 36.0
frames/rising-roof.yaml:
  source: Calculation sheets of a structural analysis textbook, problem 5.4
  values:
    reaction.A.x: 20.6
    reaction.A.y: 62.33
    reaction.F.x: -38.6
    reaction.F.y: 53.67
    moment.A-B.B: -103.0
    moment.C-D.D: -67.59
    moment.D-E.E: -270.2
