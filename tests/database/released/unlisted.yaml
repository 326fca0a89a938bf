# A basis that does not list the operators that count as zero.
plugins: [wilson]
model: {flavours: {Psi: [u, d]}, symmetries: {P: ++++, C: +, H4: ++++++}}
pipeline:
  - basis: {dimension: 5, list_zeros: false}
