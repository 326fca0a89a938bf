# B*(p) π(−p) with a static b, in the shell (0,0,1). The irrep A1- has the quantum numbers of the B.
name: bstar-pi-static
plugins: [mesons]
model:
  flavours: [u, d, b]
  static: [b]
pipeline:
  - hadrons: {particles: [Bstar, pi], momenta: [[0, 0, 1], [0, 0, -1]], isospin: 1/2}
