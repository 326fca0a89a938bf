# QCD+QED with Wilson quarks u, d and s. The charges leave U(2) for d and s, and U(1) for u.
name: qcd-qed-uds
plugins: [wilson]
model:
  flavours: [u, d, s]
  electric_charges: {u: 2/3, d: -1/3, s: -1/3}
  flavour_symmetry: [{vector: [u]}, {vector: [d, s]}]
  identities: [colour, flavour]
  symmetries: {P: ++++, C: +, H4: ++++++}
pipeline:
  - basis: {dimension: [3, 4, 5, 6], target: action}
