# O(a) improvement with three Wilson quarks of unequal mass: the action, and the five bilinears as
# octets Ψ̄λΓΨ and as singlets Ψ̄ΓΨ. Without masses the action has U(3), which only M breaks.
name: three-masses
plugins: [wilson]
models:
  scalar:          # Γ = 1, and the action
    <<: &quarks
      flavours: [u, d, s]
      flavour_symmetry: [{vector: [u, d, s]}]
    symmetries: {P: ++++, C: +, H4: ++++++}
  pseudoscalar:    # Γ = γ₅
    <<: *quarks
    symmetries: {P: ----, C: +, H4: ++++++}
  vector:          # Γ = γ₀
    <<: *quarks
    symmetries: {P: -+++, C: -, H4: xxx+++}
  axial:           # Γ = γ₀γ₅
    <<: *quarks
    symmetries: {P: +---, C: +, H4: xxx+++}
  tensor:          # Γ = γ₀γ₁
    <<: *quarks
    symmetries: {P: --++, C: -, H4: +xxxx+}
pipeline:
  - basis: {as: action, model: scalar, dimension: [3, 4, 5], target: action}
  - basis: {as: S8, model: scalar, dimension: [3, 4], target: field, flavour_irrep: "8"}
  - basis: {as: P8, model: pseudoscalar, dimension: [3, 4], target: field, flavour_irrep: "8"}
  - basis: {as: V8, model: vector, dimension: [3, 4], target: field, flavour_irrep: "8"}
  - basis: {as: A8, model: axial, dimension: [3, 4], target: field, flavour_irrep: "8"}
  - basis: {as: T8, model: tensor, dimension: [3, 4], target: field, flavour_irrep: "8"}
  - basis: {as: S1, model: scalar, dimension: [3, 4], target: field}
  - basis: {as: P1, model: pseudoscalar, dimension: [3, 4], target: field}
  - basis: {as: V1, model: vector, dimension: [3, 4], target: field}
  - basis: {as: A1, model: axial, dimension: [3, 4], target: field}
  - basis: {as: T1, model: tensor, dimension: [3, 4], target: field}
