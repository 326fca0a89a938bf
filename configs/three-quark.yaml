# Three-quark operators with one and two derivatives, as the moments of the distribution amplitudes
# of the baryon octet need them. The irreps are two of the double cover of H(4).
name: three-quark
plugins: [wilson]
model:
  flavours: [u, d, s]
  flavour_symmetry: [{vector: [u, d, s]}]
  masses: none
  symmetries: {P: ++++, H4: ++++++}
pipeline:
  - basis: {quarks: [u, u, d], flavour_irrep: 8, irrep: tau_2^(12), dimension: 11/2, target: field, as: one derivative}
  - basis: {quarks: [u, u, d], flavour_irrep: 8, irrep: tau_2^(4), dimension: 13/2, target: field, as: two derivatives}
