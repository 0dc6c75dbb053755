title: Points with long names
kind: truss
points: {WestBearing: [0, 0], Ridge: [4, 3], Midspan: [4, 0], EastBearing: [8, 0]}
members: [WestBearing-Ridge, WestBearing-Midspan, Ridge-Midspan, Ridge-EastBearing, Midspan-EastBearing]
supports: {WestBearing: pin, EastBearing: roller}
loads: [{at: Midspan, force: 12}, {at: Ridge, force: 4, direction: right}]
