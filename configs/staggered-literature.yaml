# The Symanzik action of unrooted staggered quarks up to O(a²), chosen and written as papers do.
# staggered.yaml has the same theory in the plain style.
name: staggered-literature
style: literature
plugins: [staggered]
model:
  flavours: {Psi: [u1, u2, u3, u4]}
  blocks: [Taste]
  symmetries:
    modP: ++++
    modC: +
    Shift: ++++
    modH4: ++++++
  spurions: [remnantChiral]
pipeline:
  - basis: {dimension: [3, 4, 5, 6], target: action}
