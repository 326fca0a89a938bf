# Two nucleons, with the isospin of the deuteron (0) and of two protons (1), at rest and in flight.
name: two-nucleons
plugins: [mesons]
pipeline:
  - hadrons: {particles: [N, N], momenta: [[0, 0, 0], [0, 0, 0]], as: threshold}
  - hadrons: {particles: [N, N], momenta: [[0, 0, 1], [0, 0, -1]], as: back to back}
  - hadrons: {particles: [N, N], momenta: [[0, 0, 1], [0, 0, 0]], as: moving 001}
  - hadrons: {particles: [N, N], momenta: [[0, 1, 1], [0, 0, 0]], as: moving 011}
