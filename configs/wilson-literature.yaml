# The Symanzik action of Wilson quarks up to O(a²), chosen and written as papers do.
# wilson.yaml has the same theory in the plain style.
name: wilson-literature
style: literature
plugins: [wilson]
model:
  flavours: {Psi: [up, dn]}
  symmetries:
    P: ++++
    C: +
    H4: ++++++
pipeline:
  - basis: {dimension: [3, 4, 5, 6], target: action}
