# A simple train. The idler changes the direction of the output and leaves its speed alone.
name: Simple train with an idler
module: 2
gears:
  A: {teeth: 20, shaft: input}
  B: {teeth: 33, shaft: idler}
  C: {teeth: 50, shaft: output}
meshes: [[A, B], [B, C]]
speeds: {input: 1000}           # rpm, anticlockwise positive
