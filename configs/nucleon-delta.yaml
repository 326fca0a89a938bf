# Local interpolators of the proton and the Δ⁺⁺ on a time slice, by irreps of the cubic group.
name: nucleon-delta
plugins: [wilson]
model:
  flavours: [u, d]
  symmetries:
    P: x+++      # Reflections of space. The x leaves that of time out.
    H4: xxx+++   # Rotations of space.
pipeline:
  - basis: {quarks: [u, u, d], isospin: 1/2, irrep: G1+, dimension: 9/2, target: field, as: nucleon}
  - basis: {quarks: [u, u, d], isospin: 1/2, irrep: H+, dimension: 9/2, target: field, as: nucleon H}
  - basis: {quarks: [u, u, u], isospin: 3/2, irrep: H+, dimension: 9/2, target: field, as: Delta}
  - basis: {quarks: [u, u, u], isospin: 3/2, irrep: G1+, dimension: 9/2, target: field, as: Delta G1}
