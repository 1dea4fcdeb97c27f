# Planet meshing planet: with the arm held, the ring turns the same way as the sun.
name: Double-planet set
gears:
  S: {teeth: 30, shaft: sun}
  P: {teeth: 18, shaft: inner}
  Q: {teeth: 18, shaft: outer}
  R: {teeth: 90, internal: true, shaft: frame}    # frame is the shaft that stands still
carriers: {inner: arm, outer: arm}
meshes: [[S, P], [P, Q], [Q, R]]
speeds: {sun: 20 rev/s}
output: arm
