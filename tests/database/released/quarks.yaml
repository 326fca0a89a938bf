plugins: [mesons]
model: {flavours: [u, d, h], static: [h], symmetries: {P: x+++, H4: xxx+++}}
pipeline:
  - basis: {quarks: [u, d, h], isospin: 0, irrep: G1-, dimension: 11/2, target: field, as: baryon}
  - basis: {flavour_change: [u, h], dimension: 5, as: current}
  - hadrons: {particles: [N, pi], momenta: [[0, 0, 1], [0, 0, 0]], as: hadrons}
