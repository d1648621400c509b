# Frozen: format 1 with every field. Every later version must open it whole. Never edit it.
# All values are model-labelled stand-ins.
format: 1
name: Frozen vessel
currency: EUR
running_hours_per_year: 4380
observed: {from: 2021-01-01, to: 2023-01-01}
ships: 2
investment: 5000
note: Every field once
extra: {yard: North}

method:
  rpn: product
  critical_rpn: 200
  matrix:
    consequences: [minor, major]
    frequencies:
      - {name: often, label: frequent, mtbf_below: 1 y, risk: [M, H], index: [2, 1]}
      - {name: sometimes, mtbf_up_to: 5 y, risk: [L, H], index: [4, 3]}
      - {name: seldom, risk: [L, M], index: [6, 5]}
  policy: reliability
  target_reliability: 0.9
  margin: 10 d
  cbr: event
  premature_factor: 0.5
  confidence: 0.9
  bounds: fisher
  horizon: 1 y
  service_level: 0.95
  group_within: 7 d
  voyage: 30 d
  mission: 1 y
  sensitivity: {life: 0.1, part: 0.25, failure: 0.5, labour: 0.2}

rates: {labour: 50, levels: {yard: 80}, emergency: 120, downtime: 300}
experts: [maker, ship]
scales:
  s: {1: Nothing, 9: Danger}
  o: {1: Rare}
  d: {1: Seen}
fluids:
  diesel: {safety: minor, environment: major, production: minor, containment: minor, cost: minor}
  water: minor
classes:
  gear-pump:
    source: Stand-in
    failures_per_million_hours: {leak: 60, vibration: 40}
    note: Both rates are made up
    extra: {edition: 1.10}
windows:
  - {name: Docking, from: 2023-06-01, to: 2023-06-14}

assets:
  - {tag: SHIP, level: plant, ships: 2, investment: 100}
  - tag: FOS
    name: Fuel oil system
    parent: SHIP
    level: system
    fluid: diesel
    needs: 1
    allocation: {target: 0.99, ceiling: 0.999}
  - tag: 601.010   # port
    name: Feed pump
    parent: FOS
    type: rotary
    class: gear-pump
    consequence: {production: major}
    frequency: sometimes
    critical: true
    history: {failures: 2, over: 365 d, downtime: 48 h, until: 2020-12-31}
    mtbf: 1.5 y
    modes:
      - name: Seal leaks
        cause: Wear
        effect: Fuel in the bilge
        detection: Rounds
        ratings: {maker: {s: 8, o: 7, d: 6}, ship: {s: 8, o: 8, d: 7}}
        action: Fit an alarm
        after: {s: 8, o: 7, d: 2}
        share: 0.6
        effect_probability: 0.5
        severity: major
        note: Seen twice
        extra: {sheet: 4}
      - {name: Seizes, rating: {s: 5, o: 2, d: 3}}
    life: {distribution: weibull, shape: 2, scale: 400, location: 50, unit: d}
    interval: 150 d
    cost: {part: 1000, planned_hours: 4, failure_hours: 10, labour: yard, other_damage: 500}
    policy: cost
    target_reliability: 0.95
    allocation: {initial: 0.8, difficulty: 0.3}
    running_hours_per_year: 8760
    observed: {from: 2021-01-01}
    note: Free text
    extra: {drawing: "007"}
  - tag: 601.020
    parent: FOS
    class: gear-pump
    life:
      fit: weibull2
      estimator: mle
      unit: h
      failures: [2100, 2600, 3050]
      suspensions: [1500]
      between: [{start: 0, end: 1800, count: 2}]
      excluded: {failures: [3], suspensions: [4]}
      pool: false
    method: {policy: reliability, target_reliability: 0.8}
    cost: {planned: 900, failure: 4000, labour_rate: 40, emergency_rate: 90, downtime_rate: 0}
    allocation: {feasibility: 0.9}
  - {tag: A, parent: SHIP, consequence: minor, life: {distribution: exponential, mean: 100}}
  - {tag: B, parent: SHIP, fluid: water, life: {distribution: exponential, rate: 0.01}}
  - {tag: C, parent: SHIP, life: {distribution: normal, mu: 200, sigma: 20}}
  - {tag: D, parent: SHIP, class: gear-pump, consequence: major}

events:
  - {date: 2021-03-01, tag: 601.010, kind: installed}
  - {date: 2021-10-16, tag: 601.010, kind: failure, downtime: 30 min, cost: 4200, note: At sea, extra: {order: 41}}
  - {date: 2022-02-01, tag: 601.010, kind: replacement, exclude: true}
  - {date: 2022-03-01, tag: A, kind: repair}
  - {date: 2022-03-01, tag: B, kind: inspection}
  - {date: 2022-03-01, tag: C, kind: work}

scenarios:
  - name: tighter
    note: Every kind of edit
    edits:
      - {set: method.target_reliability, to: 0.99}
      - {add: assets, value: {tag: 601.030, parent: FOS}}
      - {remove: "assets[601.010].critical"}
      - {rename: "assets[A]", to: A1}
      - {move: "assets[601.010].modes[#2]", to: "assets[601.030].modes"}
      - {set: "assets[Z].interval", to: 9 d, stale: what it changed was deleted or replaced}
