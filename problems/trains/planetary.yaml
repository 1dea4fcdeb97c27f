# A planetary reducer with its ring held. The planet's teeth follow from those of sun and ring.
name: Planetary reducer
module: 4
gears:
  S: {teeth: 18, shaft: sun}
  P: {shaft: planet}
  R: {teeth: 72, internal: true, shaft: ring}
carriers: {planet: arm}         # the planet's bearing rides on the arm
planets: 3                      # they share the load
meshes: [[S, P], [P, R]]
speeds: {sun: 500, ring: 0}
torques: {sun: 100}             # N·m put in
output: arm
