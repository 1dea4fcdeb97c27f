# A Simpson gear set with two clutches and two brakes. No states are given, so those that drive are listed.
name: Simpson three-speed
gears:
  S1: {teeth: 34, shaft: sun}
  P1: {teeth: 20, shaft: planet1}
  R1: {teeth: 74, internal: true, shaft: ring}
  S2: {teeth: 34, shaft: sun}
  P2: {teeth: 20, shaft: planet2}
  R2: {teeth: 74, internal: true, shaft: output}
carriers: {planet1: output, planet2: rear}
meshes: [[S1, P1], [P1, R1], [S2, P2], [P2, R2]]
clutches:
  Forward: [input, ring]
  Direct: [input, sun]
  Band: [sun, frame]            # a brake is a clutch to the frame
  Low: [rear, frame]
speeds: {input: 1000}
torques: {input: 200}
