# A nucleon and a pion in the channel of the Δ, at rest and in flight.
name: nucleon-pion
plugins: [mesons]
pipeline:
  - hadrons: {particles: [N, pi], momenta: [[0, 0, 0], [0, 0, 0]], isospin: 3/2, as: threshold}
  - hadrons: {particles: [N, pi], momenta: [[0, 0, 1], [0, 0, -1]], isospin: 3/2, as: back to back}
  - hadrons: {particles: [N, pi], momenta: [[0, 0, 1], [0, 0, 0]], isospin: 3/2, as: moving 001}
  - hadrons: {particles: [N, pi], momenta: [[0, 1, 1], [0, 0, 0]], isospin: 3/2, as: moving 011}
