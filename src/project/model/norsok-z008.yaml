# As Muryadin and others (2023) apply NORSOK Z-008 to a ship.
consequences: [C1, C2, C3]
frequencies:
  - {name: F4, label: probable, mtbf_below: 1 y, risk: [M, H, H]}
  - {name: F3, label: possible, mtbf_up_to: 3 y, risk: [M, M, H]}
  - {name: F2, label: unlikely, mtbf_up_to: 10 y, risk: [L, M, H]}
  - {name: F1, label: rare, risk: [L, L, M]}
