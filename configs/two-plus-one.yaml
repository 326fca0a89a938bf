# The O(a²) action of 2+1 flavours of Wilson quarks. One action for all three has U(3) without the
# masses; M = diag(m_l, m_l, m_s) is a special case of its spurion. If the strange quark has an
# action of its own, only isospin is left.
name: two-plus-one
plugins: [wilson]
models:
  one-action:
    <<: &quarks
      flavours: [u, d, s]
      identities: [colour, flavour]
      symmetries: {P: ++++, C: +, H4: ++++++}
    flavour_symmetry: [{vector: [u, d, s]}]
  two-actions:
    <<: *quarks
    flavour_symmetry: [{vector: [u, d], name: l}, {vector: [s]}]
pipeline:
  - basis: {model: one-action, dimension: [5, 6], target: action}
  - basis: {model: two-actions, dimension: [5, 6], target: action}
