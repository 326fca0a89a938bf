# The static-light axial current l̄γ0γ5h, and its corrections at O(a) and at order 1/m.
name: static-axial
plugins: [wilson]
model:
  flavours: [l, h]
  static: [h]
  symmetries:
    P: x---      # The current is odd under each reflection of space.
    H4: xxx+++
pipeline:
  - basis: {flavour_change: [l, h], dimension: [3, 4], target: field}
