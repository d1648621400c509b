# An andal project. Only format, name and each asset's tag are required.
# Edit it here or in the workbench, which keeps your comments; `andal check` finds mistakes.
format: 1
name: NAME
currency: USD
running_hours_per_year: 8760

method:
  matrix: norsok-z008          # or hazard-index
  policy: reliability          # or cost, cbr, availability, margin
  target_reliability: 0.95

# The values below are examples: replace them with your own.
assets:
  - tag: FOS
    name: Fuel oil system
    level: system              # groups items; an item has no level

  - tag: FOS-P1
    name: Feed pump
    parent: FOS
    consequence: C2            # C1 is the least, C3 the worst
    modes:
      - name: Shaft seal leaks
        rating: {s: 7, o: 5, d: 4}   # severity, occurrence, detection: 1 to 10
    life: {distribution: weibull, shape: 2.5, scale: 400, unit: d}
    # or, from records: {fit: auto, failures: [210, 260, 305], suspensions: [150]}
    interval: 180 d            # the one in force
    cost: {planned: 1200, failure: 9000}
