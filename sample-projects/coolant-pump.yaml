# Engine coolant pump of an FPB57 patrol boat, after Suharyo, Bakka and Soeparno, "Analysis of
# Replacement Part Time Interval Determination of Critical Water in Engine Coolant Pump Types KRI FPB57".
#
# Published: each expert's product S x O x D (Table 6.1 prints its cube root), and the names and
#   costs of the nine critical parts.
# Derived: their nine lives, each from the published MTBF and R = 0.99 at the published interval.
#   The advised intervals therefore agree with the paper's by construction.
# Model-labelled stand-ins: the split of each product into three scores, the scales, modes, causes,
#   effects and consequences, all else about the other ten parts, the event log and the docking.

format: 1
name: Engine coolant pump
currency: USD
observed: {from: 2021-01-11, to: 2026-12-15}   # what the event log covers

method:
  rpn: geometric_mean             # the cube root of S x O x D, averaged over the experts
  critical_rpn: 7
  target_reliability: 0.99
  premature_factor: 0.5           # K: a part that fails early lasts half the interval

experts: [maker, base, workshop, ship]

scales:                           # what a score means, from that score up to the next listed
  s:
    1: No effect on cooling
    2: A nuisance; the pump keeps running
    4: Cooling is reduced
    7: The pump stops and the engine overheats
    9: The engine is damaged
  o:
    1: Hardly ever
    2: Once in several years
    5: About once a year
    8: More than once a year
  d:
    1: Plain to see at once
    3: Found on rounds
    5: Found by a close inspection
    7: Found only by opening the pump
    10: Not found before it fails

classes:
  small-o-ring: {source: Model-labelled stand-in}   # no rates: it only pools K9 and K12

windows:                          # jobs may be brought forward into these
  - {name: Docking, from: 2027-06-07, to: 2027-06-25}

assets:
  - tag: WCP
    name: Engine coolant pump
    level: system

  # The nine critical parts. None has an interval in force, so the plan uses the advised one.
  - tag: K1
    name: Angular bearing
    parent: WCP
    type: bearing
    consequence: {production: C3}
    modes:
      - name: Seizes
        cause: Fatigue of the races
        effect: The engine breaks down
        ratings:
          maker: {s: 9, o: 8, d: 7}
          base: {s: 9, o: 8, d: 8}
          workshop: {s: 8, o: 8, d: 7}
          ship: {s: 9, o: 8, d: 7}
    life: {distribution: weibull, shape: 4.9148, scale: 308.529, unit: d}
    cost: {planned: 12100, failure: 80100}

  - tag: K2
    name: Cylindrical bearing
    parent: WCP
    type: bearing
    consequence: {production: C3}
    modes:
      - name: Rollers pit
        cause: Fatigue under radial load
        effect: The engine breaks down
        ratings:
          maker: {s: 9, o: 9, d: 8}
          base: {s: 9, o: 8, d: 8}
          workshop: {s: 8, o: 8, d: 7}
          ship: {s: 9, o: 8, d: 7}
    life: {distribution: weibull, shape: 3.9813, scale: 311.203, unit: d}
    cost: {planned: 12100, failure: 80100}

  - tag: K4
    name: Spacer ring
    parent: WCP
    type: rotating part
    consequence: {production: C3}
    modes:
      - name: Wears thin
        cause: Fretting
        effect: The engine breaks down
        ratings:
          maker: {s: 6, o: 8, d: 9}
          base: {s: 6, o: 6, d: 10}
          workshop: {s: 7, o: 8, d: 9}
          ship: {s: 6, o: 6, d: 10}
    life: {distribution: weibull, shape: 4.1705, scale: 310.378, unit: d}
    cost: {planned: 7550, failure: 80050}

  - tag: K8
    name: Water seal
    parent: WCP
    type: seal
    consequence: {production: C3}
    modes:
      - name: Leaks coolant
        cause: Worn faces
        effect: The engine breaks down
        ratings:
          maker: {s: 9, o: 10, d: 7}
          base: {s: 9, o: 9, d: 7}
          workshop: {s: 9, o: 10, d: 8}
          ship: {s: 9, o: 9, d: 7}
    life: {distribution: weibull, shape: 5.0064, scale: 315.823, unit: d}
    cost: {planned: 4550, failure: 80050}
    note: The paper prints a CBR of 0.1593; its own table gives 0.1533.

  - tag: K10
    name: Shaft seal
    parent: WCP
    type: seal
    consequence: {production: C3}
    modes:
      - name: Leaks oil
        cause: Hardened lip
        effect: The engine breaks down
        ratings:
          maker: {s: 8, o: 6, d: 8}
          base: {s: 9, o: 6, d: 8}
          workshop: {s: 8, o: 6, d: 7}
          ship: {s: 8, o: 7, d: 8}
    life: {distribution: weibull, shape: 5.0469, scale: 313.499, unit: d}
    cost: {planned: 3550, failure: 80050}
    note: The paper prints a CBR of 0.1283; its own table gives 0.1238.

  - tag: K11
    name: Slip ring seal
    parent: WCP
    type: seal
    consequence: {production: C3}
    modes:
      - name: Face cracks
        cause: Running dry
        effect: The engine breaks down
        ratings:
          maker: {s: 7, o: 9, d: 9}
          base: {s: 8, o: 7, d: 8}
          workshop: {s: 7, o: 9, d: 9}
          ship: {s: 8, o: 7, d: 9}
    life: {distribution: weibull, shape: 5.2746, scale: 306.189, unit: d}
    cost: {planned: 2625, failure: 80050}

  - tag: K13
    name: Impeller
    parent: WCP
    type: rotating part
    consequence: {production: C3}
    modes:
      - name: Vanes erode
        cause: Cavitation
        effect: The engine breaks down
        ratings:
          maker: {s: 10, o: 5, d: 9}
          base: {s: 10, o: 6, d: 9}
          workshop: {s: 9, o: 5, d: 9}
          ship: {s: 10, o: 6, d: 6}
    life: {distribution: weibull, shape: 5.9260, scale: 291.237, unit: d}
    cost: {planned: 18675, failure: 80050}
    note: The paper prints a CBR of 0.5135; its own table gives 0.4880.

  - tag: K14
    name: O-ring
    parent: WCP
    type: seal
    consequence: {production: C3}
    modes:
      - name: Splits
        cause: Ageing in hot coolant
        effect: The engine breaks down
        ratings:
          maker: {s: 6, o: 7, d: 9}
          base: {s: 6, o: 8, d: 9}
          workshop: {s: 6, o: 8, d: 10}
          ship: {s: 6, o: 7, d: 10}
    life: {distribution: weibull, shape: 4.8856, scale: 335.900, unit: d}
    cost: {planned: 2550, failure: 80050}
    note: The paper prints a CBR of 0.1018; its own table gives 0.0981.

  - tag: K15
    name: Shaft
    parent: WCP
    type: rotating part
    consequence: {production: C3}
    modes:
      - name: Cracks
        cause: Fatigue at the keyway
        effect: The engine breaks down
        ratings:
          maker: {s: 9, o: 5, d: 8}
          base: {s: 10, o: 5, d: 7}
          workshop: {s: 10, o: 5, d: 7}
          ship: {s: 10, o: 5, d: 8}
    life: {distribution: weibull, shape: 4.9219, scale: 333.576, unit: d}
    cost: {planned: 18175, failure: 80175}
    note: The paper prints a CBR of 0.5778; its own table gives 0.5503.

  # Four stand-in parts whose lives are fitted to the event log. This one wears out.
  - tag: K7
    name: Inlet gasket
    parent: WCP
    type: seal
    consequence: {production: C2}
    modes:
      - name: Weeps
        cause: Loses its spring with age
        effect: The header tank needs topping up
        ratings:
          maker: {s: 4, o: 5, d: 3}
          base: {s: 4, o: 6, d: 2}
          workshop: {s: 3, o: 5, d: 2}
          ship: {s: 4, o: 6, d: 2}
    life: {fit: auto}
    interval: 240 d
    cost: {planned: 180, failure: 1500}

  # This one fails at random, so replacing it early prevents nothing.
  - tag: K5
    name: Drain cock
    parent: WCP
    type: fitting
    consequence: {production: C1}
    modes:
      - name: Blocks
        cause: Loose scale in the coolant
        effect: The pump cannot be drained
        ratings:
          maker: {s: 2, o: 5, d: 3}
          base: {s: 3, o: 5, d: 3}
          workshop: {s: 3, o: 5, d: 3}
          ship: {s: 2, o: 5, d: 2}
    life: {fit: auto}
    cost: {planned: 90, failure: 240}

  # These two are the same part, so they share one fit.
  - tag: K9
    name: Housing O-ring
    parent: WCP
    type: seal
    class: small-o-ring
    consequence: {production: C1}
    modes:
      - name: Leaks
        cause: Hardening with heat
        effect: Coolant drips into the bilge
        ratings:
          maker: {s: 3, o: 6, d: 4}
          base: {s: 3, o: 6, d: 4}
          workshop: {s: 4, o: 6, d: 4}
          ship: {s: 3, o: 6, d: 3}
    life: {fit: auto, pool: true}
    interval: 330 d
    cost: {planned: 120, failure: 900}

  - tag: K12
    name: Inlet O-ring
    parent: WCP
    type: seal
    class: small-o-ring
    consequence: {production: C1}
    modes:
      - name: Leaks
        cause: Hardening with heat
        effect: Coolant drips into the bilge
        ratings:
          maker: {s: 3, o: 6, d: 5}
          base: {s: 3, o: 5, d: 4}
          workshop: {s: 3, o: 6, d: 4}
          ship: {s: 4, o: 5, d: 4}
    life: {fit: auto, pool: true}
    interval: 330 d
    cost: {planned: 120, failure: 900}

  # The other six have no life.
  - tag: K3
    name: Drive gear
    parent: WCP
    type: rotating part
    consequence: {production: C2}
    mtbf: 12 y
    modes:
      - name: Teeth wear
        cause: Poor mesh
        effect: The drive grows noisy
        ratings:
          maker: {s: 7, o: 2, d: 4}
          base: {s: 6, o: 2, d: 5}
          workshop: {s: 7, o: 2, d: 5}
          ship: {s: 7, o: 1, d: 4}

  - tag: K6
    name: Impeller nut
    parent: WCP
    type: fastener
    consequence: {production: C2}
    mtbf: 15 y
    modes:
      - name: Works loose
        cause: Vibration
        effect: The impeller rubs
        ratings:
          maker: {s: 5, o: 2, d: 2}
          base: {s: 4, o: 2, d: 2}
          workshop: {s: 5, o: 2, d: 3}
          ship: {s: 5, o: 3, d: 3}

  - tag: K16
    name: Housing bolts
    parent: WCP
    type: fastener
    consequence: {production: C1}
    modes:
      - name: Work loose
        cause: Vibration
        effect: The joint weeps
        ratings:
          maker: {s: 2, o: 3, d: 2}
          base: {s: 2, o: 3, d: 3}
          workshop: {s: 2, o: 3, d: 3}
          ship: {s: 2, o: 3, d: 1}
    note: Its frequency comes from the two repairs in the log.

  - tag: K17
    name: Inlet adapter
    parent: WCP
    type: fitting
    consequence: {production: C2}
    mtbf: 20 y
    modes:
      - name: Corrodes
        cause: Too little inhibitor in the coolant
        effect: A pinhole leak
        ratings:
          maker: {s: 4, o: 3, d: 3}
          base: {s: 4, o: 2, d: 3}
          workshop: {s: 3, o: 2, d: 3}
          ship: {s: 3, o: 1, d: 2}

  - tag: K18
    name: Name plate
    parent: WCP
    type: fitting
    consequence: {production: C1}
    modes:
      - name: Cannot be read
        cause: Painted over
        effect: Wrong spares may be ordered
        ratings:
          maker: {s: 1, o: 3, d: 2}
          base: {s: 1, o: 3, d: 1}
          workshop: {s: 2, o: 3, d: 2}
          ship: {s: 1, o: 3, d: 2}
    note: Nothing says how often it fails, so it is unrated rather than low.

  - tag: K19
    name: Inlet adapter bolts
    parent: WCP
    type: fastener
    consequence: {production: C1}
    mtbf: 8 y
    modes:
      - name: Seize
        cause: Rust
        effect: Dismantling takes longer
        ratings:
          maker: {s: 2, o: 2, d: 3}
          base: {s: 2, o: 3, d: 4}
          workshop: {s: 2, o: 1, d: 2}
          ship: {s: 2, o: 3, d: 3}

# A stand-in log; the failures are drawn from Weibull lives. A failure or a replacement starts
# a new life. A repair counts toward the MTBF but renews nothing.
events:
  - {date: 2021-01-11, tag: K7, kind: installed}
  - {date: 2021-01-11, tag: K5, kind: installed}
  - {date: 2021-01-11, tag: K9, kind: installed}
  - {date: 2021-01-11, tag: K12, kind: installed}
  - {date: 2021-01-21, tag: K5, kind: failure, downtime: 45 min}
  - {date: 2021-06-04, tag: K7, kind: failure, downtime: 4 h}
  - {date: 2021-07-02, tag: K5, kind: failure, downtime: 45 min}
  - {date: 2021-07-15, tag: K12, kind: failure, downtime: 4 h}
  - {date: 2021-12-07, tag: K9, kind: replacement, downtime: 1 h}
  - {date: 2021-12-09, tag: K7, kind: failure, downtime: 3 h}
  - {date: 2022-04-12, tag: K3, kind: inspection, downtime: 2 h, note: Backlash within limits}
  - {date: 2022-04-20, tag: K12, kind: failure, downtime: 5 h}
  - {date: 2022-05-23, tag: K7, kind: failure, downtime: 5 h}
  - {date: 2022-06-05, tag: K5, kind: failure, downtime: 30 min}
  - {date: 2022-06-14, tag: K16, kind: repair, downtime: 45 min, note: Two bolts retightened}
  - {date: 2022-08-22, tag: K9, kind: failure, downtime: 2 h}
  - {date: 2022-12-05, tag: K7, kind: failure, downtime: 2 h}
  - {date: 2022-12-29, tag: K12, kind: failure, downtime: 3 h}
  - {date: 2023-03-04, tag: K5, kind: failure, downtime: 30 min}
  - {date: 2023-03-12, tag: K5, kind: failure, downtime: 30 min}
  - {date: 2023-03-30, tag: K9, kind: failure, downtime: 5 h}
  - {date: 2023-06-22, tag: K7, kind: failure, downtime: 2 h}
  - {date: 2023-07-05, tag: K5, kind: failure, downtime: 1 h}
  - {date: 2023-07-12, tag: K9, kind: failure, downtime: 2 h}
  - {date: 2023-09-05, tag: K17, kind: inspection, downtime: 30 min, note: Wall thickness sound}
  - {date: 2023-09-17, tag: K5, kind: failure, downtime: 45 min}
  - {date: 2023-09-27, tag: K5, kind: failure, downtime: 30 min}
  - {date: 2023-10-02, tag: K7, kind: failure, downtime: 2 h}
  - {date: 2023-11-24, tag: K12, kind: replacement, downtime: 1 h}
  - {date: 2023-12-09, tag: K7, kind: failure, downtime: 4 h}
  - {date: 2024-02-20, tag: K5, kind: repair, downtime: 20 min, note: Handle straightened}
  - {date: 2024-03-13, tag: K5, kind: failure, downtime: 1 h}
  - {date: 2024-04-16, tag: K3, kind: inspection, downtime: 2 h, note: Light polishing on the teeth}
  - {date: 2024-05-19, tag: K9, kind: failure, downtime: 3 h}
  - {date: 2024-07-28, tag: K7, kind: failure, downtime: 2 h}
  - {date: 2024-10-19, tag: K12, kind: replacement, downtime: 1 h}
  - {date: 2024-12-23, tag: K7, kind: failure, downtime: 3 h}
  - {date: 2024-12-25, tag: K9, kind: failure, downtime: 2 h}
  - {date: 2025-03-04, tag: K16, kind: repair, downtime: 1 h, note: Locking washers fitted}
  - {date: 2025-03-22, tag: K5, kind: failure, downtime: 30 min}
  - {date: 2025-05-16, tag: K7, kind: failure, downtime: 2 h}
  - {date: 2025-07-20, tag: K12, kind: failure, downtime: 2 h}
  - {date: 2025-09-09, tag: K6, kind: inspection, downtime: 1 h, note: Torque checked}
  - {date: 2025-11-12, tag: K12, kind: failure, downtime: 4 h}
  - {date: 2025-11-20, tag: K9, kind: replacement, downtime: 1 h}
  - {date: 2025-12-14, tag: K5, kind: failure, downtime: 30 min}
  - {date: 2026-01-11, tag: K7, kind: replacement, downtime: 1 h}
  - {date: 2026-01-27, tag: K5, kind: failure, downtime: 1 h}
  - {date: 2026-03-11, tag: K5, kind: failure, downtime: 1 h}
  - {date: 2026-04-14, tag: K3, kind: inspection, downtime: 2 h, note: No change}
  - {date: 2026-06-20, tag: K12, kind: failure, downtime: 3 h}
  - {date: 2026-07-09, tag: K7, kind: failure, downtime: 2 h}
  - {date: 2026-10-14, tag: K9, kind: failure, downtime: 3 h}
  - {date: 2026-10-20, tag: K13, kind: replacement}
  - {date: 2026-10-20, tag: K15, kind: replacement}
  - {date: 2026-11-03, tag: K8, kind: replacement}
  - {date: 2026-11-03, tag: K10, kind: replacement}
  - {date: 2026-11-03, tag: K11, kind: replacement}
  - {date: 2026-11-17, tag: K14, kind: replacement}
  - {date: 2026-12-01, tag: K1, kind: replacement}
  - {date: 2026-12-01, tag: K2, kind: replacement}
  - {date: 2026-12-08, tag: K4, kind: replacement}

scenarios:
  - name: one-overhaul
    note: What it costs to give all nine critical parts the shortest advised interval, so that they can be replaced together.
    edits:
      - {set: "assets[K1].interval", to: 98 d}
      - {set: "assets[K2].interval", to: 98 d}
      - {set: "assets[K4].interval", to: 98 d}
      - {set: "assets[K8].interval", to: 98 d}
      - {set: "assets[K10].interval", to: 98 d}
      - {set: "assets[K11].interval", to: 98 d}
      - {set: "assets[K13].interval", to: 98 d}
      - {set: "assets[K14].interval", to: 98 d}
      - {set: "assets[K15].interval", to: 98 d}
