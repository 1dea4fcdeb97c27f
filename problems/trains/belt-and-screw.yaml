# A belt and one pair of gears turn a lead screw.
name: Feed drive
gears:
  Small: {diameter: 100, shaft: motor}      # pulleys have diameters, in mm
  Large: {diameter: 250, shaft: counter}
  A: {teeth: 20, shaft: counter}
  B: {teeth: 60, shaft: screw}
meshes:
  - {gears: [Small, Large], type: belt}     # an open belt; a crossed one has sense: opposite
  - [A, B]
screws:
  carriage: {shaft: screw, lead: 6}
speeds: {motor: 1440 rpm clockwise}
