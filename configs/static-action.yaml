# The action of a static quark in the gluon field. Dimension 5 has its terms of order 1/m. One with
# a note breaks a symmetry that a static lattice action keeps, and so is no term of O(a).
name: static-action
plugins: [wilson]
model:
  flavours: [h]
  static: [h]
  symmetries: {P: x+++, H4: xxx+++}
pipeline:
  - basis: {dimension: [3, 4, 5], target: action}
