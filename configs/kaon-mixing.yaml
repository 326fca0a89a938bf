# What the operator of B_K mixes with, for Wilson quarks and for quarks with chiral symmetry.
name: kaon-mixing
plugins: [wilson]
models:
  wilson:
    <<: &quarks
      flavours: [u, d, s]
      identities: [flavour]
      symmetries: {P: ++++, C: +, H4: ++++++}
    flavour_symmetry: [{vector: [u, d, s]}]
  chiral:
    <<: *quarks
    flavour_symmetry: [{chiral: [u, d, s]}]
pipeline:
  # `-Colour` prefers bilinears that are colour singlets.
  - mixing:
      as: wilson-even
      model: wilson
      operator: &even "(s.gamma[mu].d)^2 + (s.gamma[mu].gamma[5].d)^2"
      order: [-Colour]
  - mixing:
      as: wilson-odd
      model: wilson
      operator: "s.gamma[mu].d * s.gamma[mu].gamma[5].d"
      order: [-Colour]
  - mixing: {as: chiral-even, model: chiral, operator: *even, order: [-Colour]}
