name: released
plugins: [wilson, exotic]
models:
  background:
    flavours: {Psi: [up, dn]}
    blocks: [B, W]
    symmetries: {P: ++++, C: +, H4: ++++++}
    spurions: [triality, noMassTraces]
  two:
    flavours: [u, d]
    masses: none
    eom: massless
    symmetries: {P: ++++, H4: ++++++, phaseU: +}
pipeline:
  - basis: {model: background, dimension: [4, 5], target: action}
  - basis: {model: two, dimension: 6, filter: {plugin: fourQuark}, as: four}
  - last: {model: two, of: four, as: final}
  - count: {model: two, dimension: 7}
