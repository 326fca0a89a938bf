# The ΔS = 1 operators of the weak Hamiltonian, with chiral symmetry for u, d and s. They have no
# parity, so the model lists only the rotations.
name: delta-s-1
plugins: [wilson]
models:
  massless:
    <<: &quarks
      flavours: [u, d, s]
      flavour_symmetry: [{chiral: [u, d, s]}]
      identities: [colour, flavour]
      symmetries: {H4: ++++++}
    masses: none
  massive: *quarks
pipeline:
  # Each `like` is one operator with ΔS = 1 in its irrep. Psi sums over u, d and s.
  - basis:
      as: octet          # (8,1)
      model: massless
      dimension: 6
      order: [-Colour]
      like: &octet "s.gamma[mu].PL.d * Psi.gamma[mu].PL.Psi"
  - basis:
      as: twenty-seven   # (27,1), with ΔI = 3/2
      model: massless
      dimension: 6
      order: [-Colour]
      like: >-
        s.gamma[mu].PL.d * u.gamma[mu].PL.u + s.gamma[mu].PL.u * u.gamma[mu].PL.d
        - s.gamma[mu].PL.d * d.gamma[mu].PL.d
  - basis:
      as: electroweak    # (8,8)
      model: massless
      dimension: 6
      order: [-Colour]
      like: >-
        2 * s.gamma[mu].PL.d * u.gamma[mu].PR.u - s.gamma[mu].PL.d * d.gamma[mu].PR.d
        - s.gamma[mu].PL.d * s.gamma[mu].PR.s
  # With masses, the octet also mixes with operators of lower dimension.
  - basis: {as: subtraction, model: massive, dimension: [3, 4, 5], target: field, like: *octet}
