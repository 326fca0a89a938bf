# The four-quark operators of the ΔS = 1 weak Hamiltonian that are in the (8,1) of chiral symmetry,
# with crossed colours as papers on it have them. Psi sums over u, d and s.
name: penguins
style: literature
colour: crossed
plugins: [wilson]
model:
  flavours: [u, d, s]
  flavour_symmetry: [{chiral: [u, d, s]}]
  masses: none
  identities: [colour, flavour]
  symmetries: {H4: ++++++}
pipeline:
  - basis: {dimension: 6, like: "s.gamma[mu].PL.d * Psi.gamma[mu].PL.Psi"}
