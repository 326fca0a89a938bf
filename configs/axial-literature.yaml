# The O(a) corrections to the isovector axial current Ψ̄γ₀γ₅τ¹Ψ of two Wilson quarks, written as
# papers do. axial.yaml has the same theory in the plain style.
name: axial-literature
style: literature
plugins: [wilson]
model:
  flavours: {Psi: [up, dn]}
  blocks: [SU2]
  symmetries:
    P: +---      # Reflections of the directions 0, 1, 2, 3.
    C: +
    H4: xxx+++   # Rotations of the planes 01, 02, 03, 12, 13, 23. An x leaves one out.
    tau: +--     # Conjugation with τ¹, τ², τ³.
pipeline:
  - basis: {dimension: 4, target: field}
