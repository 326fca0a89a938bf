# One result of each shape that a stored model of format 4 adds.
plugins: [wilson]
models:
  groups:
    flavours: [u, d, s]
    flavour_symmetry: [{chiral: [u, d]}]
    symmetries: {P: ++++, C: +, H4: ++++++}
  continuous:
    flavours: {Psi: [u, d]}
    blocks: [SU2]
    continuous: [isospin]
    symmetries: {P: ++++, C: +, H4: ++++++}
pipeline:
  - basis: {model: groups, dimension: 4, flavour_irrep: "(3,1)", as: adjoint}
  - basis: {model: groups, dimension: 4, target: field, like: "u.gamma[0].s", as: named}
  - basis: {model: continuous, dimension: 4}
